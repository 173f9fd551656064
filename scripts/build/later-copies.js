import { readFileSync } from 'node:fs';

const LATER = 'later';
const OWNER = /[?&]for=([\w-]+)$/;

/**
 * Modules that hold no state but caches, and no class whose identity matters, so that two copies behave as one. The
 * search indexes are kept by search-parts.ts, a whole chunk, which is never copied.
 */
const STATELESS =
  /\/src\/(model\/(?!racekit-error)|i18n\/|query\/|formats\/|sources\/(api\/|detect-format|delay|abortable)|generated\/translations|elements\/(event-calendar\/entries|event-search\/(chips|clear-filters|date-fields|date-presets|near-me|replace-rows|search-request)|shared\/(facet-labels|select-box|icons|more-icons|colours|events|collect|result-row))\.)/;

const withOwner = (id, owner) => `${id}${id.includes('?') ? '&' : '?'}for=${owner}`;

/**
 * A bundler puts a module in one chunk whole, so the first view would carry every function that any later view takes
 * from `dates.ts` or `format.ts`, and a long list of exports. This gives the later code its own copy of such modules.
 *
 * `wholeChunks` names, by path, the modules that a visitor may wait for. Each has copies all to itself, so that it
 * arrives in one request.
 */
export const laterCopies = (firstView, wholeChunks) => ({
  name: 'later-copies',
  enforce: 'pre',
  async resolveId(source, importer, options) {
    if (!importer || firstView.has(importer) || !source.startsWith('.')) return undefined;
    const owner = wholeChunks.get(importer) ?? OWNER.exec(importer)?.[1] ?? LATER;
    const resolved = await this.resolve(source, importer.replace(OWNER, ''), options);
    if (!resolved || !STATELESS.test(resolved.id)) return resolved;
    // What is loaded on demand from another folder is a chunk in its own right.
    const isApart = wholeChunks.has(resolved.id) || (options.kind === 'dynamic-import' && source.startsWith('..'));
    return firstView.has(resolved.id) || (owner !== LATER && !isApart) ? withOwner(resolved.id, owner) : resolved;
  },
  load: {
    filter: { id: /\.ts\?for=/ },
    handler: (id) => ({ code: readFileSync(id.replace(OWNER, ''), 'utf8'), moduleType: 'ts' }),
  },
});
