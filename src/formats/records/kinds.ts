// Whether an object is an event, or a group of events such as a round or a month.

import { mayBeDate } from '../table/column-content.js';
import { weekdaysOf } from '../text/calendar-names.js';
import { spansIn } from '../text/dates.js';
import {
  isDayList,
  isEventList,
  isForPrograms,
  isOtherList,
  isSideList,
  isWrapper,
  mayMean,
  meaningsOfKey,
} from './keys.js';
import { slotsIn } from './slots.js';
import { isContainer, isEntry, recordsIn, textOf, type Entry } from './values.js';

type Member = [key: string, value: unknown];

/** How many objects of a list are looked at to tell what it holds. */
const SAMPLE_SIZE = 20;
const LONGEST_DATE = 60;
const DATES = /^(startDate|day)$/;

/** An object's keys and values, with those of the objects that only wrap them. */
export const membersOf = (record: Entry, depth = 3): Member[] =>
  Object.entries(record).flatMap(([key, value]): Member[] =>
    depth && isEntry(value) && isWrapper(key) ? membersOf(value, depth - 1) : [[key, value]],
  );

const sampleOf = (value: unknown): Entry[] => recordsIn(value).slice(0, SAMPLE_SIZE);

export const isDate = (text = ''): boolean => text.length < LONGEST_DATE && mayBeDate(text);

/** Two letters start a weekday in some language too easily, and are more often a language or a country. */
export const isWeekday = (text = ''): boolean => (text.length > 2 || /[^a-z]/i.test(text)) && Boolean(weekdaysOf(text));

/** The group of a timetable's sessions on one weekday: `{ "day": "Monday", "times": [ … ] }`. */
export const isOfWeekday = (record: Entry): boolean =>
  Object.values(record).some(Array.isArray) &&
  Object.entries(record).some(([key, value]) => mayMean(key, /^(weekday|name)$/) && isWeekday(textOf(value))) &&
  !hasDate(record) &&
  !hasKey(record, /^startTime$/);

function isHeadedDate([key, value]: Member): boolean {
  if (key === 'rrule' || key === 'daysOfWeek') return Boolean(value);
  const meaning = isForPrograms(key) ? undefined : meaningsOfKey(key).find(({ field }) => DATES.test(field));
  if (isEntry(value)) {
    // `dates: { start }` and `start: { dateTime }`, but not a list that is keyed by its days.
    const isDay = ([inner, held]: Member): boolean => inner === 'day' || (!/\d/.test(inner) && isDate(textOf(held)));
    return Boolean(meaning ?? /^(times?|timing|schedule|period)$/i.test(key)) && Object.entries(value).some(isDay);
  }
  const text = meaning && textOf(Array.isArray(value) ? value[0] : value);
  return Boolean(text && !text.includes('\n') && (meaning.isSure || /\d/.test(text)));
}

const hasHeadedDate = (record: Entry): boolean => membersOf(record).some(isHeadedDate);

/** Under a key of any language. */
export const hasDate = (record: Entry): boolean =>
  hasHeadedDate(record) || membersOf(record).some(([key, value]) => !isForPrograms(key) && isDate(textOf(value)));

const hasKey = (record: Entry, fields: RegExp): boolean =>
  membersOf(record).some(([key, value]) => mayMean(key, fields) && !Array.isArray(value) && textOf(value) !== '');

const isPair = (value: unknown): boolean =>
  isEntry(value) ? 'away' in value : Array.isArray(value) && value.length === 2;

const isMatch = (record: Entry): boolean =>
  hasKey(record, /^(awayTeam|opponent)$/) || membersOf(record).some(([key, value]) => isSideList(key) && isPair(value));

export const hasName = (record: Entry): boolean => hasKey(record, /^(name|raceName)$/) || isMatch(record);

/** It has a place for a date, which is empty or in words: `"date": null`. */
export const awaitsDate = (record: Entry): boolean => membersOf(record).some(([key]) => mayMean(key, DATES));

/** The keys under which an entry with no day has both a weekday and a time: `"training": ["Tue 18:00", "Fri 17:00"]`. */
export function slotsOf(record: Entry): string[] {
  // One value under "schedule" is read as a repeat, and a list of them is not.
  const givesDay = (key: string): boolean =>
    mayMean(key, /^(startDate|weekday|repeats)$/) && !(Array.isArray(record[key]) && slotsIn(record[key]).length);
  if (Object.keys(record).some(givesDay) || hasDate(record)) return [];
  const isFree = (key: string): boolean => !mayMean(key, /^(name|description|registration\w+)$/);
  return Object.keys(record).filter((key) => isFree(key) && slotsIn(record[key]).length);
}

/** A line of a timetable: `"day": "Tuesday"`, and a time. */
export const isWeekly = (record: Entry): boolean =>
  (hasKey(record, /^weekday$/) && hasKey(record, /^startTime$/)) || slotsOf(record).length > 0;

/** The races of one event, under `races` or `distances`, or under any key if they have distances. */
export function isRaceList(key: string, list: unknown): boolean {
  const sample = sampleOf(list);
  if (!sample.length || isOtherList(key) || sample.some(isMatch)) return false;
  const saysRaces = key === 'races' || (mayMean(key, /^(raceName|distance)$/) && !isEventList(key));
  return saysRaces || sample.some((race) => hasKey(race, /^distance$/));
}

/** A file's own list is called `races` too, and only the event file's keys say that it is one event's. */
function isOwnRaceList([key, list]: Member, isRoot: boolean): boolean {
  if (!isRaceList(key, list)) return false;
  return !isRoot || !isEventList(key) || sampleOf(list).some((race) => 'raceName' in race || !hasDate(race));
}

function hasDatedListIn(value: unknown, depth = 3): boolean {
  if (Array.isArray(value)) return sampleOf(value).some(hasDate);
  return depth > 0 && isEntry(value) && Object.values(value).some((inner) => hasDatedListIn(inner, depth - 1));
}

const saysWhen = (record: Entry): boolean => hasDate(record) || hasKey(record, /^(startTime|weekday)$/);

const lastsDays = (record: Entry): boolean =>
  hasKey(record, /^endDate$/) || membersOf(record).some(([, value]) => spansIn(textOf(value) ?? '')[0]?.end);

interface Traits {
  isNamed: boolean;
  isDated: boolean;
  isMatch: boolean;
  /** It has a name, several days and a place, as a round has not. */
  isTournament: () => boolean;
  isRoot: boolean;
}

/**
 * What has a name and a date is an event, whatever lists of tickets or results it has, unless they are matches or dated
 * events. What lacks either is a group as soon as it holds anything like events.
 */
function holdsEvents([key, value]: Member, holder: Traits): boolean {
  const { isNamed, isDated, isRoot } = holder;
  const sample = sampleOf(value);
  if (!sample.length) return !(isNamed && isDated) && hasDatedListIn(value);
  if (isSideList(key)) return sample.some((team) => Object.keys(team).some(isEventList));
  // Games with no day or time of their own are a tournament's results.
  if (sample.some(isMatch)) return !holder.isMatch && (!holder.isTournament() || sample.some(saysWhen));
  if (isNamed && (isDated || !isRoot)) {
    const mayHoldEvents = isEventList(key) || (isDayList(key) && !isDated);
    return mayHoldEvents && !isOwnRaceList([key, value], isRoot) && sample.some(hasDate);
  }
  if (isNamed && sample.some((race) => 'raceName' in race)) return false;
  const isNamedList =
    Array.isArray(value) && !mayMean(key, /^(categories|location|organizer)$/) && sample.some(hasName);
  return isNamedList || sample.some(isWeekly) || sample.some(hasDate) || hasDatedListIn(value);
}

/** Events under keys such as `event_1`, which would otherwise be taken for its name. */
function isKeyedList(record: Entry): boolean {
  const sample = Object.values(record).slice(0, SAMPLE_SIZE);
  return sample.length > 1 && sample.every((value) => isEntry(value) && hasName(value) && hasHeadedDate(value));
}

/** `hasDay` where a key or a group above it has given its day. An event with races may leave its days to them. */
export function isEvent(record: Entry, hasDay: boolean, isRoot: boolean): boolean {
  const hasRaces = (): boolean => hasName(record) && isOwnRaceList(['races', record.races], isRoot);
  if (!hasDay && !hasDate(record) && !hasRaces()) return false;
  const nested = membersOf(record).filter(([key, value]) => isContainer(value) && !isOtherList(key));
  if (!nested.length) return true;
  if (isKeyedList(record)) return false;
  const [isNamed, isDated] = [hasName(record), hasHeadedDate(record)];
  const isTournament = (): boolean =>
    !isRoot && isNamed && isDated && hasKey(record, /^(location|city)$/) && lastsDays(record);
  const traits = { isNamed, isDated, isMatch: isMatch(record), isTournament, isRoot };
  return !nested.some((member) => holdsEvents(member, traits));
}
