// The drop-in is racekit.js, the loader, and a folder that is named after its content:
//
//   chunks/0123456789/core.js             Lit and the sources
//   chunks/0123456789/on-demand/NAME.js   everything else
//
// src/elements/loader/chunks.ts says why there are two levels.
import { createHash } from 'node:crypto';
import { mkdirSync, renameSync } from 'node:fs';
import { posix } from 'node:path';
import { createFilter, parseSync, Visitor, type Plugin, type Rolldown } from 'vite';
import { bundle, TAGS } from './bundle.js';

/**
 * Each chunk and its files in src/. A chunk also takes whatever they import that no chunk above it has taken, so shared
 * code comes before its users. What is left over, such as a language or a small tag, gets a chunk of its own.
 */
const GROUPS: Record<string, string[]> = {
  core: [
    'elements/loader/*',
    'sources/open-source.ts',
    'query/{filter-attributes,distance-range}.ts',
    '**/node_modules/{lit,@lit}/**',
  ],
  // Apart from the core, so that neither is larger than a reader. They then arrive first, and draw while it downloads.
  elements: [
    'elements/{base/*,ui/rows/*,ui/{segments,colour-legend}.*}',
    'elements/controllers/{source-task,collect,card-controller,visitor-filters,history-steps,page-query}.ts',
    'i18n/event-count.ts',
    // Cards and calendar links both need it, and a search would otherwise fetch it with the links.
    'model/event-for-race.ts',
  ],

  events: [
    'model/{read-event,entities,country-zones}.ts',
    'formats/{iso-moments,standard-forms}.ts',
    'query/merge-matches.ts',
  ],
  reading: [
    'sources/{readers,amend-listing}.ts',
    'formats/html/read.ts',
    'formats/{withholding,places-in-file,repetition}.ts',
    'formats/text/{distances,prices,status-words}.ts',
  ],
  'explain-failure': ['sources/{explain-failure,refusal}.ts'],
  recurrence: ['formats/ical/read/{recurrence,rule,budget}.ts'],
  ics: ['formats/ical/read/read.ts'],
  'ics-extras': ['formats/ical/read/*'],
  text: ['formats/text/!(split-time).ts', 'formats/table/{places,cell-words}.ts'],
  csv: ['formats/table/read.ts'],
  'split-time': ['formats/text/split-time.ts'],
  xml: ['formats/xml.ts'],
  xlsx: ['formats/table/read-xlsx.ts'],
  json: ['formats/json/*', 'formats/editions.ts'],
  records: ['formats/records/*'],
  yaml: ['formats/yaml/*'],
  html: ['formats/html/*'],
  repeats: ['formats/repeats/*', 'formats/table/{*repeat*,dates-in-words.ts}'],
  grids: ['formats/grids/*'],
  rest: ['sources/rest/*'],
  'event-text': ['model/rich-text.ts', 'formats/calendar-links.ts', 'formats/ical/write/uid.ts'],
  ives: ['formats/ives/*'],
  'json-ld': ['formats/schema-org/to-json-ld.ts'],
  'schema-org': ['formats/schema-org/*'],
  'ics-writer': ['formats/ical/write/*'],
  api: ['sources/api/*'],
  towns: ['sources/towns/*'],

  controls: [
    'elements/ui/{*,stars/*,dialog/dialog*,map/map*}',
    'elements/controllers/{find-event,event-key,visible-minutes}.ts',
    'i18n/entry-state.ts',
    'query/{refinement.ts,indexed/*}',
  ],
  'race-card': ['elements/race-card/index.ts', 'elements/ui/{menu,dialog}/*'],
  course: ['elements/race-card/course.ts'],
  map: ['elements/ui/map/leaflet-map.ts'],
  outline: ['elements/ui/map/outline.ts', '**/world-atlas/*'],
  'event-source': ['elements/event-source/*'],
  'event-calendar': ['elements/event-calendar/index.ts'],
  season: ['elements/event-calendar/season/*'],
  'event-search': ['elements/event-search/*'],
};

type Chunk = Pick<Rolldown.RenderedChunk, 'fileName' | 'imports'>;

/** Replaces each `import('FILE')` with a call of the loader that names that chunk and all that it imports in turn. */
function replaceImports(code: string, importer: string, chunks: Chunk[]): string {
  const calls: { start: number; end: number; file: string }[] = [];
  new Visitor({
    ImportExpression({ start, end, source }) {
      // A chunk that is running has the core already.
      if (source.type !== 'Literal' || source.value === '../core.js') return;
      calls.push({ start, end, file: posix.join(importer, '..', String(source.value)) });
    },
  }).visit(parseSync(importer, code).program);

  for (const { start, end, file } of calls.reverse()) {
    const files = new Set([file]);
    for (const each of files) chunks.find(({ fileName }) => fileName === each)?.imports.forEach((it) => files.add(it));
    const names = JSON.stringify([...files].map((each) => posix.basename(each, '.js')));
    code = `${code.slice(0, start)}customElements.get("racekit-loader").importChunks(${names})${code.slice(end)}`;
  }
  return code;
}

const chunkImports = (): Plugin => ({
  name: 'chunk-imports',
  renderChunk: (code, { fileName }, _, { chunks }) => replaceImports(code, fileName, Object.values(chunks)),
});

/** The loader is built apart, since a classic script can share no module. Its `import()`s lead to the built `chunks`. */
const loaderImports = (chunks: Rolldown.OutputChunk[]): Plugin => ({
  name: 'loader-imports',
  async resolveDynamicImport(source, importer) {
    const { id = '' } = (await this.resolve(source, importer)) ?? {};
    const chunk = chunks.find(({ moduleIds }) => moduleIds.includes(id));
    return chunk ? { id: chunk.fileName, external: true } : this.error(`No chunk holds ${source}.`);
  },
  renderChunk: (code, { fileName }) => replaceImports(code, fileName, chunks),
});

/** Writes racekit.js and chunks/ into `folder`, which is empty or ends with a slash, in dist/. */
export async function buildDropIn(folder = '', alias?: Record<string, string>): Promise<void> {
  const fileNames = ({ name }: Rolldown.PreRenderedChunk) => `new/${name === 'core' ? '' : 'on-demand/'}[name].js`;
  const chunks = await bundle(
    {
      core: 'src/elements/loader/hand-over.ts',
      // Only the WordPress editor asks for this one.
      publishable: 'src/pages/wordpress/publishable.ts',
      ...Object.fromEntries(TAGS.map((tag) => [tag, `src/elements/${tag}/index.ts`])),
    },
    {
      licenses: 'browser.md',
      alias,
      plugins: [chunkImports()],
      input: { preserveEntrySignatures: 'allow-extension' },
      output: {
        entryFileNames: fileNames,
        chunkFileNames: fileNames,
        // V8 then compiles a chunk while it downloads, and not function by function on the main thread.
        postBanner: '//# allFunctionsCalledOnLoad',
        codeSplitting: {
          groups: Object.entries(GROUPS).map(([name, paths]) => ({
            name,
            test: createFilter(paths, null, { resolve: 'src' }),
          })),
        },
      },
    },
  );

  // One hash for the folder and none in the files' names, so that an old version is one folder to delete.
  const hash = createHash('sha256').update(chunks.map(({ fileName, code }) => fileName + code).join());
  const version = String(hash.digest().readUIntBE(0, 6)).slice(-10);
  mkdirSync(`dist/${folder}chunks`, { recursive: true });
  renameSync('dist/new', `dist/${folder}chunks/${version}`);

  await bundle(
    { [`${folder}racekit`]: 'src/embed.ts' },
    {
      format: 'iife',
      define: { 'import.meta.env.KIT_VERSION': JSON.stringify(version) },
      plugins: [loaderImports(chunks)],
    },
  );
}
