// The content decides a file's format. Its name and media type are wrong too often to be more than a last hint.

import { findEntries } from '../formats/json/find-entries.js';
import { checkJsonSize } from '../formats/json/size.js';
import { isLinkedApi } from '../formats/rest/recognise.js';
import { hasLoginTitle, unknownFormat } from '../formats/unknown-format.js';
import { isRecord } from '../model/field-readers.js';
import { RacekitError } from '../model/problems.js';

type ForeignKind = [looksLike: string, advice?: string];

interface Content {
  /** Empty for a binary file. */
  text: string;
  isBinary?: boolean;
  /** The text parsed, where it is valid JSON. */
  json?: unknown;
  url?: string;
  mediaType?: string;
  /** Whether the owner has mapped its fields. */
  hasFields?: boolean;
}

/** What formats are told apart by. */
export interface Clues extends Content {
  isBinary: boolean;
  /** How the text begins. */
  head: string;
  /** Whether it looks like JSON, valid or not. */
  isJson: boolean;
  /** Of JSON, the first few entries that it has as an event file. */
  entries?: unknown[];
  /** Of markup, the name of the first element, in lower case. */
  root?: string;
  /** What it is, where that is something known that is not a list of events. */
  foreign?: ForeignKind;
}

const HEAD_LENGTH = 8192;

const SAVE_AS_TABLE = 'Save it as .xlsx or CSV.';

/** Files that we do not read, by how their bytes begin. */
const BINARY_KINDS: [RegExp, ...ForeignKind][] = [
  [/^%PDF/, 'a PDF', 'Use the spreadsheet that it was made from.'],
  [/^\xd0\xcf.\xe0/, 'an old Excel or Word file, or one with a password', SAVE_AS_TABLE],
  [/^PK.{28}mimetypeapplication\/vnd\.oasis/s, 'an OpenDocument file', SAVE_AS_TABLE],
  [/^PK.*Index\/[\w/-]{1,60}\.iwa/s, 'an Apple Numbers file', SAVE_AS_TABLE],
  [/^PK.*word\/(_rels\/)?document\.xml/s, 'a Word document', 'Copy its table into a spreadsheet.'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP)/s, 'a picture'],
  // eslint-disable-next-line no-control-regex -- gzip begins with a control character
  [/^(\x1f\x8b|7z\xbc\xaf|Rar!|BZh\d|\xfd7zXZ)/s, 'a compressed archive', 'Unpack it first.'],
  [/^SQLite format 3/, 'an SQLite database', 'Export its events as CSV.'],
  [/^\{\\rtf/, 'a rich-text document', 'Save it as plain text.'],
];

const XML_KINDS: Record<string, ForeignKind> = {
  gpx: ['a GPX course', 'Give its address as the "courseUrl" of a race.'],
  kml: ['a KML map'],
  rss: ['an RSS news feed', 'Look for the same site’s iCalendar feed.'],
  feed: ['an Atom news feed', 'Look for the same site’s iCalendar feed.'],
  svg: ['a picture'],
  workbook: ['an Excel 2003 XML workbook', SAVE_AS_TABLE],
};

const TEXT_KINDS: [RegExp, ...ForeignKind][] = [
  [/^```/, 'Markdown', 'Remove the lines of ``` around the data.'],
  [/^BEGIN:VCARD/i, 'a contact card (vCard)'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer', 'Publish the file itself.'],
  [
    /^((export |const |var |let |window\.)[^\n]{0,80}|[\w$.]+\()\s{0,9}[[{]/,
    'JavaScript',
    'Keep only the list, as JSON.',
  ],
];

function kindAmong(kinds: [RegExp, ...ForeignKind][], head: string): ForeignKind | undefined {
  const kind = kinds.find(([pattern]) => pattern.test(head));
  return kind && [kind[1], kind[2]];
}

/** False for what may be text. Any other binary file is refused. */
export function isWorkbook(bytes: Uint8Array): boolean {
  const head = String.fromCharCode(...bytes.subarray(0, HEAD_LENGTH));
  const kind = kindAmong(BINARY_KINDS, head);
  if (kind) throw unknownFormat(...kind);
  return head.startsWith('PK\x03\x04');
}

function tryParse(text: string): unknown {
  try {
    checkJsonSize(text);
    return JSON.parse(text);
  } catch {
    // The reader says what is wrong, and on which line.
    return undefined;
  }
}

/** What a site's generator takes from the top of a page before it is served. */
const PREAMBLE = /^(?:---\s.*?\n---|<%.*?%>)?\s*(?:(?:@\w+\(|\{[%{#])[^\n]*\n\s*)*(?=<)/s;

function rootOf(text: string): string | undefined {
  const head = text.replace(PREAMBLE, '');
  if (!/^<(?!a href)[?!a-z]/i.test(head)) return undefined;
  return /<(?:[\w.-]+:)?([a-z][\w.-]*)/i.exec(head.replace(/<!--.*?(-->|$)/gs, ''))?.[1]?.toLowerCase() ?? '';
}

function foreignKind(head: string, json: unknown, root = ''): ForeignKind | undefined {
  if (isRecord(json) && (json.type === 'Feature' || json.type === 'FeatureCollection')) {
    return ['GeoJSON', 'Give a course’s address as the "courseUrl" of a race.'];
  }
  return Object.hasOwn(XML_KINDS, root) ? XML_KINDS[root] : kindAmong(TEXT_KINDS, head);
}

/** Refuses text that is empty, or is not text at all. */
export function cluesIn({ isBinary = false, ...content }: Content): Clues {
  const head = content.text.trimStart().slice(0, HEAD_LENGTH);
  if (!head && !isBinary) throw new RacekitError('empty-file', 'The file is empty.');
  // eslint-disable-next-line no-control-regex -- these are what tell binary data from text
  if (head.replace(/[^\x00-\x08\x0e-\x1a]/g, '').length * 50 > head.length) throw unknownFormat('binary data');
  // A bracket alone is not enough: a table's first cell may be `[Draft] Fixtures`.
  const isJson = content.json !== undefined || /^(\{|\[\s*([[\]{"'“/]|null|$)|\/[/*])/.test(head);
  const json = isJson ? (content.json ?? tryParse(content.text)) : undefined;
  const entries = findEntries(json)?.entries.slice(0, 20);
  const root = rootOf(head);
  return { ...content, isBinary, head, isJson, json, entries, root, foreign: foreignKind(head, json, root) };
}

const hasKey = (values: unknown[], pattern: RegExp): boolean =>
  values.some((value) => isRecord(value) && Object.keys(value).some((key) => pattern.test(key)));

export const isJsonLd = ({ json, entries = [], hasFields }: Clues): boolean =>
  !hasFields && hasKey([json, ...entries], /^@(context|type|graph)$/);

export function isRestApi({ isJson, json, entries, hasFields, foreign }: Clues): boolean {
  if (!isJson) return false;
  if (hasFields) return true;
  return !foreign && isLinkedApi(json, entries);
}

/** A server's warnings may come before a calendar. */
export const isCalendar = ({ head }: Clues): boolean =>
  /^[ \t]*BEGIN:V(CALENDAR|EVENT)[ \t]*$/im.test(head) && !/^<!doctype html/i.test(head);

export const isPage = ({ root, head }: Clues): boolean =>
  root !== undefined && /<(!doctype html|html|head|body|script|meta|div|table|form|title|p|h1|br)\b/i.test(head);

export const isPageWithEvents = (clues: Clues): boolean =>
  !clues.foreign && isPage(clues) && !hasLoginTitle(clues.text) && /application\/ld\+json|<table/i.test(clues.text);

const YAML_KEY = /^(- +)?("[^"]*"|'[^']*'|[^\s,;|:"'][^,;|\t]{0,80}?):(\s|$)/;
const YAML_LINES = 20;

/** Each line that is not indented is a key or an item. A title such as `Fixtures: 2027` above a table is not enough. */
export function isYaml({ head, root, foreign, url = '', mediaType = '' }: Clues): boolean {
  if (foreign || root !== undefined) return false;
  // The last line may be cut short.
  const lines = (head.length < HEAD_LENGTH ? head : head.replace(/[\r\n]\S[^\r\n]*$/, '')).split(/[\r\n]+/);
  const written = lines.filter((line) => !/^\s*(#|$)|^(---|\.\.\.|%YAML)/.test(line)).slice(0, YAML_LINES);
  const isFit = (line: string): boolean => /^(\s|-( |$)|[\]}])/.test(line) || YAML_KEY.test(line);
  const isOutline = written.some((line) => /^( |- )/.test(line)) || written.length > 1;
  if (isOutline && written.every(isFit) && written.some((line) => YAML_KEY.test(line.trim().replace(/^- \{ ?/, ''))))
    return true;
  return (/\.ya?ml(\?|$)/i.test(url) || /yaml/i.test(mediaType)) && (!written[0] || isFit(written[0]));
}

export function isTable({ head, root, foreign, isBinary, mediaType, url }: Clues): boolean {
  if (isBinary || foreign || root !== undefined) return false;
  const hasCells = /[,;\t|]/.test(head) && (/[\r\n]/.test(head.trimEnd()) || /\d{4}|^[^.!?]*[,;\t|]\S/.test(head));
  return hasCells || /csv|tsv|tab-separated/i.test(`${mediaType} ${url?.slice(-4)}`);
}
