// A club's site and, on another origin, the built kit: two real servers on loopback.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { whileWanted } from './answering.js';

const DIST = join(import.meta.dirname, '../../dist');
const TYPES = {
  '.js': 'text/javascript',
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css',
  '.json': 'application/json',
  '.ics': 'text/calendar',
  '.svg': 'image/svg+xml',
};

async function serve(handle) {
  const requests = [];
  const answer = (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    requests.push({ path: pathname, url: request.url, headers: request.headers });
    response.setHeader('content-type', TYPES[extname(pathname) || '.html'] ?? 'text/plain');
    // The browser asks for it at a time of its own choosing, and a 404 would be an error in some test's console.
    if (pathname === '/favicon.ico') return response.writeHead(204).end();
    return handle(pathname, request, response);
  };
  const server = createServer(whileWanted(answer));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, requests, close };
}

/** `files` maps a path to its text, to a value for JSON, or to a handler. A path that ends in `/` takes all below it. */
export async function startSite(files = {}) {
  const site = await serve((path, request, response) => {
    const file = files[path] ?? files[Object.keys(files).find((key) => /.\/$/.test(key) && path.startsWith(key))];
    if (typeof file === 'function') return file(request, response);
    if (file === undefined) response.writeHead(404).end();
    else response.end(typeof file === 'string' || file instanceof Uint8Array ? file : JSON.stringify(file));
  });
  return { ...site, files };
}

/** While `refuses` says so of a path, it gets a 503. */
export async function startKit(folder = DIST) {
  const kit = await serve(async (path, _, response) => {
    response.setHeader('access-control-allow-origin', '*');
    const body = await readFile(join(folder, decodeURIComponent(path))).catch(() => undefined);
    response.writeHead(kit.refuses?.(path) ? 503 : body ? 200 : 404).end(body);
  });
  return Object.assign(kit, { script: `<script src="${kit.url}/racekit.js" defer></script>` });
}

export const pageWith = (body, { lang = 'en-IE', head = '' } = {}) =>
  `<!doctype html><html lang="${lang}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
  <title>Valley Harriers</title>${head}</head><body><main><h1>Valley Harriers</h1>${body}</main></body></html>`;
