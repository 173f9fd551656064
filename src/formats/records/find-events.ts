// Finds the events in JSON of any shape: under any key, at any depth, in lists, in objects keyed by id or by day, and
// in groups.

import { MAX_NESTING } from '../../model/limits.js';
import { RacekitError } from '../../model/problems.js';
import { checkEntryCount } from '../counting.js';
import { LEAST_LENGTH, repetitionCounter } from '../repetition.js';
import { isBlank } from '../table/cell-text.js';
import { splitTime } from '../text/split-time.js';
import { chooseAmong, isLabel, periodOf, plainMembersOf, saidBy, type Branch, type Found } from './groups.js';
import { isDayList, isEventList, isForPrograms, isWrapper, mayMean } from './keys.js';
import { awaitsDate, hasDate, hasName, isDate, isEvent, isOfWeekday, isWeekly } from './kinds.js';
import { isContainer, isEntry, recordsIn, textOf, type Entry } from './values.js';

interface Place {
  path: string;
  /** The key of the list that it is in. */
  key: string;
  depth: number;
  /** Its day has been given above. */
  isDated?: boolean;
  /** That day is a weekday. */
  isWeekly?: boolean;
}

/** A line such as `Wed 8 January: Blitz`, perhaps in brackets. */
const DATED_LINE = /^(\(?)(.{3,40}?)(?:: | [-–—] |\t)(.+)$/;
/** Keys may be of any length, and each is a part of the path of all that is under it. */
const LONGEST_STEP = 80;

const foundAt = (path: string, entry: Entry): Found => ({ entry, path, inherited: [] });

const pathTo = ({ path }: Place, key: string): string => (path && `${path}.`) + key.slice(0, LONGEST_STEP);

function datedLines(text: string, path: string): Found[] {
  return text.split('\n').flatMap((line, index, { length }) => {
    const [, bracket, date, name = ''] = DATED_LINE.exec(line.trim()) ?? [];
    const entry = { date, name: bracket ? name.replace(/\)$/, '') : name };
    return isDate(date) ? [foundAt(length > 1 ? `${path}[${index}]` : path, entry)] : [];
  });
}

/** Under a weekday, a line such as `18:30-20:30 Iaido` is an event. */
function entryOfLine(line: string): Entry {
  const { before = line, time, after } = splitTime(line) ?? {};
  return { name: [before, after].filter(Boolean).join(', '), time };
}

/** A day's timetable, in which each key is a race: `{ "Juniors": "10:00" }`, or with Unix times. */
function startsIn(day: Entry, place: Place): Found[] {
  const starts = Object.entries(day).map(([race, value]) => ({ race, text: textOf(value) ?? '' }));
  const isStart = ({ race, text }: (typeof starts)[0]): boolean =>
    /^(\d\d?:\d\d|\d{10,13})$/.test(text) && !mayMean(race, /Time$|Date$|^score$/) && !isForPrograms(race);
  if (!starts.every(isStart)) return [];
  return starts.map(({ race, text }) =>
    foundAt(pathTo(place, race), { race, [text.includes(':') ? 'time' : 'date']: text }),
  );
}

/** A round whose matches have yet to be drawn. */
const isEmptyGroup = (record: Entry): boolean =>
  !hasName(record) &&
  Object.entries(record).some(([key, value]) => isEventList(key) && Array.isArray(value) && !value.length);

export class EventFinder {
  /** The paths of lists that have dates, and were not taken for events. */
  readonly unread: string[] = [];
  readonly #countRepeat = repetitionCounter('The groups of the list');

  /** `dateKey` is the owner's word on which key holds the date. */
  constructor(private readonly dateKey?: string) {}

  find(value: unknown, place: Place): Found[] {
    const { path, depth, isDated = false } = place;
    if (depth > MAX_NESTING) {
      throw new RacekitError('limit-exceeded', `The data is nested deeper than ${MAX_NESTING} levels (MAX_NESTING).`);
    }
    if (Array.isArray(value)) return this.#inList(value, place);
    if (place.isWeekly && typeof value === 'string' && isBlank(value.trim())) return [];
    if (typeof value === 'string')
      return isDated ? [foundAt(path, place.isWeekly ? entryOfLine(value) : { name: value })] : datedLines(value, path);
    if (!isEntry(value)) return [];
    const starts = isDated ? startsIn(value, place) : [];
    if (starts.length) return starts;
    const hasNamedDate = this.dateKey !== undefined && Object.hasOwn(value, this.dateKey);
    if (isOfWeekday(value) || !isEvent(value, isDated || hasNamedDate, !depth)) return this.#inGroup(value, place);
    return isEmptyGroup(value) ? [] : [foundAt(path, value)];
  }

  #inList(items: unknown[], place: Place): Found[] {
    checkEntryCount(items.length);
    const { path, key, depth } = place;
    const each = Array.from(items, (item, index) =>
      this.find(item, { ...place, path: `${path}[${index}]`, depth: depth + 1 }),
    );
    const isOfEvents = each.some(({ length }) => length)
      ? each.some(([first], index) => first?.path === `${path}[${index}]`)
      : recordsIn(items).some(
          (item) => isWeekly(item) || (hasName(item) && (!depth || isEventList(key) || awaitsDate(item))),
        );
    // Among events, whatever has no date is one too: it is to be announced, or it gets a problem.
    return each.flatMap((found, index) => {
      const item = items[index];
      const entry = isEntry(item) ? item : { name: typeof item === 'string' ? item : undefined };
      return found.length || !isOfEvents || isEmptyGroup(entry) ? found : [foundAt(`${path}[${index}]`, entry)];
    });
  }

  #branchesOf(group: Entry, place: Place): Branch[] {
    const isDated = place.isDated === true || hasDate(group);
    const isOfDay = isOfWeekday(group);
    const branches = Object.entries(group).map(([key, value]): Branch => {
      const [path, period] = [pathTo(place, key), periodOf(key)];
      // A description may have a line that starts with a date, too.
      if (!isContainer(value) && !period && !isDayList(key) && !isEventList(key)) return { key, path, found: [] };
      const isOnWeekday = Boolean(period?.day) || (isOfDay && Array.isArray(value));
      const takesDate =
        isDated && isContainer(value) && (isEventList(key) || (Array.isArray(value) && recordsIn(value).some(hasName)));
      const found = this.find(value, {
        path,
        key: isWrapper(key) || period ? place.key : key,
        depth: place.depth + 1,
        isDated: Boolean(period?.date) || takesDate || isOnWeekday,
        isWeekly: isOnWeekday,
      });
      if (period) for (const { inherited } of found) inherited.push(period);
      return { key, path, found };
    });
    // As in a list, where events are kept under their ids.
    const isOfEvents =
      recordsIn(group).length > 0 &&
      branches.every(({ path, found: [first] }) => !first || first.path === path) &&
      branches.some(({ found }) => found.length);
    for (const { key, path, found } of isOfEvents ? branches : []) {
      const entry = group[key] as Entry;
      if (!found.length && hasName(entry) && !mayMean(key, /./)) found.push(foundAt(path, entry));
    }
    return branches.filter(({ found }) => found.length);
  }

  #inGroup(group: Entry, place: Place): Found[] {
    const { kept, unread } = chooseAmong(this.#branchesOf(group, place));
    for (const { path } of unread) this.unread.push(path);
    const members = kept.length ? plainMembersOf(group) : [];
    for (const branch of kept) {
      this.#countRepeat(members.length * LEAST_LENGTH);
      const said = saidBy(members, branch, place.depth ? place.key : undefined);
      if (kept.length > 1 && isLabel(branch, group[branch.key])) said.group ??= branch.key;
      for (const { inherited } of branch.found) inherited.push(said);
    }
    const found = kept.flatMap((branch) => branch.found);
    checkEntryCount(found.length);
    return found;
  }
}
