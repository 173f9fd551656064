// What the keys and groups above an event say of it, and which of a group's lists hold events.

import { monthNamedBy } from '../text/dates.js';
import { isDayList, isEventList, isForPrograms, isOtherList, mayMean, wordsOfKey } from './keys.js';
import { hasDate, hasName, isDate, isWeekday, membersOf } from './kinds.js';
import { isEntry, textOf, type Entry } from './values.js';

export interface Found {
  entry: Entry;
  path: string;
  /** What the groups and keys above it say of it, the nearest first. */
  inherited: Entry[];
}

/** The events under one key of a group. */
export interface Branch {
  key: string;
  path: string;
  found: Found[];
}

/** Of what a file says about itself, only these are true of each of its events. */
const TRUE_OF_ALL = /^(team|club|sport|league|time ?zone|venue|(start |end )?time)$/i;
const KINDS_OF_GROUP = /^(round|competition|team|month|location|categories)$/;
const ID = /^\P{L}*$|^(?=.*\d)[\w-]{16,}$/u;

/** What a key says of all that is under it, where it is a day, a weekday, a month or a year. */
export function periodOf(key: string): Entry | undefined {
  if (/^20\d\d([-/](20)?[2-9]\d)?$/.test(key)) return { year: key };
  if (isDate(key)) return { date: key };
  if (!/^\d+$/.test(key) && monthNamedBy(key)) return { month: key };
  return isWeekday(key) ? { day: key } : undefined;
}

/** It is one event, and no list. */
const isLone = ({ found: [first], path }: Branch): boolean => first?.path === path;

/** The name of one of `rounds` is the round of its matches, and not their name. */
const keyForNameIn = (listKey: string): string =>
  [wordsOfKey(listKey).replace(/(?<!ie)s$/, ''), listKey].find((key) => mayMean(key, KINDS_OF_GROUP)) ?? 'group';

/** A group's own plain values, which hold for the events of `branch`. `listKey` is what the group is one of. */
export function saidBy(members: [string, unknown][], branch: Branch, listKey?: string): Entry {
  const { found } = branch;
  const isOneEvent = isDayList(branch.key) && !found.some(({ entry }) => hasName({ ...entry, race: undefined }));
  const lendsDate = !found.some(({ entry }) => hasDate(entry));
  const said = members.flatMap(([key, value]): [string, unknown][] => {
    if (key === branch.key) return [];
    if (mayMean(key, /^(startDate|endDate|day)$/) && isDate(textOf(value))) return lendsDate ? [[key, value]] : [];
    if (isOneEvent) return [[key, value]];
    if (listKey === undefined) return TRUE_OF_ALL.test(wordsOfKey(key)) ? [[key === 'club' ? 'team' : key, value]] : [];
    if (/^(name|title|label)$/i.test(key)) return [[isWeekday(textOf(value)) ? 'day' : keyForNameIn(listKey), value]];
    return mayMean(key, /^(description|url|image)$/) ? [] : [[key, value]];
  });
  return Object.fromEntries(said);
}

/** The members of a group that can be passed on to its events. */
export const plainMembersOf = (group: Entry): [string, unknown][] =>
  membersOf(group).filter(([key, value]) => {
    const isPlain = textOf(value) !== undefined || (isEntry(value) && mayMean(key, /^(location|competition|team)$/));
    return isPlain && key !== 'id' && !isForPrograms(key) && !periodOf(key);
  });

/** Among several, a key such as "First XI" or "Winter" says what sets its events apart. An id or a slug does not. */
export function isLabel({ key }: Branch, value: unknown): boolean {
  const isOfPeriods = /^(season|week|month|year|round|day)s$/i.test(key);
  return !ID.test(key) && !isEventList(key) && !isOfPeriods && !periodOf(key) && !(isEntry(value) && hasName(value));
}

const keysOf = ({ found: [first] }: Branch): string[] =>
  membersOf(Object.assign({}, first?.entry, ...(first?.inherited ?? [])) as Entry).map(([key]) => key);

/**
 * The likeliest list of events, and those like it: `results` beside `fixtures`, but not `news`. Beside a list, a lone
 * object with a date, such as `season`, is no event.
 */
export function chooseAmong(branches: Branch[]): { kept: Branch[]; unread: Branch[] } {
  const lists = branches.filter((branch) => !isLone(branch) || periodOf(branch.key));
  if (!lists.length) return { kept: branches.filter(({ key }) => !isOtherList(key)), unread: [] };
  const isDated = ({ found }: Branch): boolean =>
    found.some(({ entry, inherited }) => [entry, ...inherited].some(hasDate));
  const candidates = lists.filter(({ key }) => !isOtherList(key));
  // Past years' results have names too, but no dates.
  const isPast = (list: Branch): boolean => /results$/i.test(list.key) && !isDated(list) && candidates.some(isDated);
  const allowed = candidates.filter((list) => !isPast(list));
  const [main] = [...allowed].sort(
    (a, b) => Number(isEventList(b.key)) - Number(isEventList(a.key)) || b.found.length - a.found.length,
  );
  const mainKeys = new Set(main && keysOf(main));
  const isLikeMain = (keys: string[]): boolean =>
    keys.filter((key) => mainKeys.has(key)).length * 2 > Math.min(keys.length, mainKeys.size);
  const kept = new Set(
    allowed.filter((list) => list === main || isEventList(list.key) || periodOf(list.key) || isLikeMain(keysOf(list))),
  );
  return { kept: [...kept], unread: lists.filter((list) => !kept.has(list)) };
}
