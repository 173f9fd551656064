// Makes a sheet of the events in JSON of any shape, and notes what found no place in it.

import type { ReadOptions } from '../../model/listing.js';
import { getOrCreate } from '../../model/maps.js';
import { RacekitError, type Problem } from '../../model/problems.js';
import { respell } from '../json/as-typed.js';
import type { Origin } from '../json/find-entries.js';
import { isOwnKey, strangeKeysOf } from '../json/own-keys.js';
import { gateOf } from '../table/withholding-words.js';
import { Withholding } from '../withholding.js';
import { EventFinder } from './find-events.js';
import { Flattener, type Cells } from './flatten.js';
import { findGrid } from './grids.js';
import type { Found } from './groups.js';
import { withUuids } from './ids.js';
import { spellOutWeekdays } from './numbered-days.js';
import { titlesOf } from './read-as-sheet.js';
import { toSheet, type PlacedEntry } from './to-sheet.js';
import { isContainer, type Entry } from './values.js';

/** The part that the address names after `#`, as in `club.json#results`. Any other name is not meant for us. */
function chosenPart(json: unknown, part = ''): { value: unknown; path: string } {
  const steps = part.match(/[^.[\]]+/g) ?? [];
  const value = steps.reduce(
    (held, step) => (isContainer(held) && Object.hasOwn(held, step) ? (held as Entry)[step] : undefined),
    json,
  );
  return steps.length && isContainer(value) ? { value, path: part } : { value: json, path: '' };
}

function placed(found: Found[], flattener: Flattener, { whereOf }: Origin): PlacedEntry[] {
  const groups = new Map<Entry, Cells>();
  const cellsOf = (group: Entry): Cells => getOrCreate(groups, group, () => flattener.flatten(group).cells);
  return found.map(({ entry, path, inherited }) => ({
    ...flattener.flatten(entry),
    where: whereOf(entry, path || 'event'),
    inherited: inherited.map(cellsOf),
  }));
}

/** What goes past the sheet is forgiven as it is in an event file. */
function respellGiven(entries: PlacedEntry[], options: ReadOptions): Problem[] {
  const problems: Problem[] = [];
  const given = entries.map((entry) => (entry.given && Object.keys(entry.given).length ? entry.given : undefined));
  const { inputs } = respell(given, (index) => entries[index]?.where ?? '', options, problems);
  for (const [index, entry] of entries.entries()) if (given[index]) entry.given = inputs[index] as Entry;
  return problems;
}

/**
 * `ownCount` is how many entries the JSON has as an event file. Undefined where there are no events, and where they are
 * just those entries with no key of anyone else's.
 */
export function tabulate(json: unknown, origin: Origin, options: ReadOptions, ownCount?: number) {
  // A key that holds entries back is left for the sheet, which obeys it and never shows it.
  const withholding = new Withholding(options.withhold?.filter((name) => !gateOf(name)));
  const { value, path } = chosenPart(withholding.fromJson(json), origin.part);
  const grid = findGrid(value, path, origin);
  if (grid) return { grid };

  const dateKey = options.columns?.startDate;
  const finder = new EventFinder(typeof dateKey === 'string' ? dateKey : undefined);
  const found = withUuids(finder.find(value, { path, key: path && 'events', depth: 0 }), json);
  const [unread] = finder.unread;
  if (!found.length && unread && !ownCount) {
    const message = `The list ${unread} has dates, but is not named like a list of events. To read it, end the file's address with #${unread}.`;
    throw new RacekitError('unknown-format', message);
  }
  if (!found.length) return undefined;
  const flattener = new Flattener();
  const entries = placed(found, flattener, origin);
  const isOwn = ({ cells, parts }: PlacedEntry): boolean => !parts.length && [...cells.keys()].every(isOwnKey);
  if (!path && entries.length === ownCount && !finder.unread.length && entries.every(isOwn)) return undefined;

  const problems = respellGiven(entries, options);
  const ignored = [...flattener.ignored, ...new Set(entries.flatMap(({ given }) => strangeKeysOf(given)))];
  const { withheld } = withholding;
  const sheet = toSheet(entries);
  spellOutWeekdays(sheet, problems);
  return { sheet, titles: titlesOf(json, found), problems, unread: finder.unread, ignored, withheld };
}
