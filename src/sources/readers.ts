import { checkFileSize } from '../formats/counting.js';
import { decode, type Decoded } from '../formats/decode.js';
import { percentDecoded } from '../formats/loose-values.js';
import type { Format, RawFile, Reader, ReadOptions } from '../model/listing.js';
import { RacekitError } from '../model/problems.js';
import * as detection from './detect-format.js';
import type { Reading } from './source.js';

interface FormatEntry {
  detect: (clues: detection.Clues) => boolean;
  /** Loads the format's reader. */
  read: () => Promise<{ read: Reader }>;
}

/** The first format that detects a file reads it. */
const READERS: Record<Format, FormatEntry> = {
  jsonld: { detect: detection.isJsonLd, read: () => import('../formats/schema-org/read.js') },
  rest: { detect: detection.isRestApi, read: () => import('./rest/read.js') },
  json: { detect: ({ isJson, foreign }) => isJson && !foreign, read: () => import('../formats/json/read.js') },
  ics: { detect: detection.isCalendar, read: () => import('../formats/ical/read/read.js') },
  ives: { detect: ({ root }) => root === 'ivesmessage', read: () => import('../formats/ives/read.js') },
  html: { detect: detection.isPageWithEvents, read: () => import('../formats/html/read.js') },
  yaml: { detect: detection.isYaml, read: () => import('../formats/yaml/read.js') },
  csv: { detect: detection.isTable, read: () => import('../formats/table/read.js') },
  xlsx: { detect: ({ isBinary }) => isBinary, read: () => import('../formats/table/read-xlsx.js') },
};

export const FORMATS = Object.keys(READERS) as Format[];

/** A file of no known format is refused with what it looks like and what is accepted. */
export async function detectFormat(clues: detection.Clues): Promise<Format> {
  const format = FORMATS.find((name) => READERS[name].detect(clues));
  if (!format) throw (await import('./refusal.js')).refusalOf(clues);
  return format;
}

async function readerOf(format: Format): Promise<Reader> {
  if (FORMATS.includes(format)) return (await READERS[format].read()).read;
  throw new RacekitError('unknown-format', `"${format}" is not one of the formats ${FORMATS.join(', ')}.`);
}

async function textOf(bytes: Uint8Array, encoding?: string, mediaType?: string): Promise<Decoded> {
  const decoded = decode(bytes, { encoding, mediaType });
  const codePage = decoded.isAssumed && (await import('../formats/words/code-page.js')).codePageOf(bytes);
  return codePage
    ? { ...decode(bytes, { encoding: codePage }), encoding: `${codePage}, by the language of its words` }
    : decoded;
}

/** Decodes a file, detects its format, and runs that format's reader. `json` is the file, where it has been parsed. */
export async function readFile(
  { bytes, url, address = '', mediaType }: RawFile,
  options: ReadOptions,
  json?: unknown,
): Promise<Reading> {
  checkFileSize(bytes.length);
  const isBinary = options.format ? options.format === 'xlsx' : detection.isWorkbook(bytes);
  const decoded = isBinary ? undefined : await textOf(bytes, options.encoding, mediaType);
  const sheetName = isBinary && /#.*/.exec(address)?.[0];
  const text = decoded?.text ?? '';
  const part = percentDecoded(/#(.*)/.exec(address)?.[1] ?? '') || undefined;
  const file = { bytes, text, json, part, url: sheetName ? (url ?? '') + sheetName : url };

  let { format } = options;
  if (!format) {
    const clues = detection.cluesIn({ ...file, isBinary, mediaType, hasFields: Boolean(options.fields) });
    format = await detectFormat(clues);
    file.json = clues.json;
  }
  const read = await readerOf(format);
  try {
    const listing = await read(file, options);
    // The list stays the reader's own, since `complete` adds to it.
    if (decoded?.doubt) listing.problems.unshift({ code: 'doubtful-encoding', message: decoded.doubt, where: 'file' });
    return {
      ...listing,
      format,
      understood: { ...(decoded && { Encoding: decoded.encoding }), ...listing.understood },
    };
  } catch (error) {
    // Wrong letters may be why no heading was recognised.
    if (!decoded?.doubt || !(error instanceof RacekitError)) throw error;
    throw new RacekitError(error.code, `${error.message} ${decoded.doubt}`, { cause: error });
  }
}

export async function readObjects(objects: object, options: ReadOptions): Promise<Reading> {
  if (options.fields) return readFile({ bytes: new TextEncoder().encode(JSON.stringify(objects)) }, options);
  const read = await readerOf('json');
  return { ...(await read({ bytes: new Uint8Array(), text: '', json: objects }, options)), format: 'json' };
}
