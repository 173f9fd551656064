import type { Listing, ReadOptions } from '../../model/listing.js';
import { addProblem } from '../../model/problems.js';
import { editionCounter } from '../editions.js';
import { reportIgnored } from '../json/advice.js';
import type { Origin } from '../json/find-entries.js';
import { keepApart } from '../json/keep-apart.js';
import { readOnlySheet } from '../table/read-sheet.js';
import { detectLanguage } from '../words/detect-language.js';
import { inLanguage } from '../words/file-language.js';
import { isBookkeeping } from './keys.js';
import { reportMidnights } from './midnights.js';
import { readAsSheet } from './read-as-sheet.js';
import { tabulate } from './tabulate.js';
import { isContainer } from './values.js';

const DEPTH_FOR_DETECTION = 8;
const ENTRIES_FOR_DETECTION = 50;

function reportUnread(listing: Listing, lists: string[], keys: string[]): void {
  for (const path of lists) {
    const message = `Not read, since it does not look like the list of events. To read it, end the file's address with #${path}.`;
    addProblem(listing.problems, 'list-not-read', message, path);
  }
  const lost = keys.filter((key) => !isBookkeeping(key));
  reportIgnored(listing, keys, lost);
}

/** For telling the language: each object's keys as a row, and its texts as another. */
function* rowsIn(value: unknown, depth = 0): Generator<string[]> {
  if (!isContainer(value) || depth > DEPTH_FOR_DETECTION) return;
  const members: unknown[] = Array.isArray(value) ? value.slice(0, ENTRIES_FOR_DETECTION) : Object.values(value);
  if (!Array.isArray(value)) yield Object.keys(value);
  yield members.filter((member) => typeof member === 'string');
  for (const member of members) yield* rowsIn(member, depth + 1);
}

/** Reads JSON of any shape by making a sheet of its events. Undefined where `tabulate` makes none. */
export async function readRecords(
  json: unknown,
  origin: Origin,
  options: ReadOptions,
  ownCount?: number,
): Promise<Listing | undefined> {
  const detected = await detectLanguage(rowsIn(json));
  const table = inLanguage(detected.language, () => tabulate(json, origin, options, ownCount));
  if (!table) return undefined;
  if (table.grid) return readOnlySheet(table.grid, options, origin.url);

  const { sheet, titles, problems, unread, ignored, withheld } = table;
  const listing = await readAsSheet({ ...sheet, detected }, titles, options, origin.url);
  for (const { code, message, where } of problems) addProblem(listing.problems, code, message, where);
  const countUse = editionCounter();
  for (const event of listing.events) {
    keepApart(event, countUse, `entries dated ${event.startDate ?? 'TBC'}`, listing.problems);
  }
  reportMidnights(listing);
  reportUnread(listing, unread, ignored);
  return { ...listing, withheld: [...withheld, ...(listing.withheld ?? [])] };
}
