// Rewrites entries as people type them into the forms that the model reads. What is not understood is left as it is,
// for `readEvent` to report.

import { isRecord } from '../../model/field-readers.js';
import { readEventFields, spelling } from '../../model/lenient-fields.js';
import type { ReadOptions } from '../../model/listing.js';
import { addProblem, type Problem } from '../../model/problems.js';
import { ORDER_NAMES, readDateColumn, type DateColumn } from '../text/date-column.js';
import type { DateCell } from '../text/date-order.js';
import { readDistance } from '../text/distances.js';
import { readNumber, type LoneMark } from '../text/numbers.js';
import { readPrice } from '../text/prices.js';
import { readTime } from '../text/times.js';
import { isOwnKey, LONE_RACE_FIELDS, OWN_NAMES } from './own-keys.js';

type Entry = Record<string, unknown>;

interface TypedDate extends DateCell {
  owner: Entry;
  field: string;
}

const EVERYDAY_NAMES = {
  title: 'name',
  date: 'startDate',
  start: 'startDate',
  end: 'endDate',
  time: 'startTime',
  venue: 'location',
  status: 'editionStatus',
  link: 'url',
  website: 'url',
  category: 'categories',
  latitude: 'lat',
  longitude: 'lon',
  lng: 'lon',
};
const DATE_FIELDS = [
  'startDate',
  'endDate',
  'previousStartDate',
  'registrationOpens',
  'registrationCloses',
  'publishAfter',
  'updatedAt',
];
/** Each number, and what the mark in `1,234` means there: a climb has no three decimals, nor a distance thousands. */
const NUMBER_FIELDS: [string, LoneMark?][] = [
  ['distanceKm', 'decimal'],
  ['circuitKm', 'decimal'],
  ['distance'],
  ['elevationGain', 'thousands'],
  ['elevationDrop', 'thousands'],
  ['amount'],
  ['maxAmount'],
];
const FIELD_BY_SPELLING = new Map([
  ...[...OWN_NAMES, ...NUMBER_FIELDS.map(([name]) => name), 'activities'].map(
    (name) => [spelling(name), name] as const,
  ),
  ...Object.entries(EVERYDAY_NAMES),
]);

/** A copy under our field names. A field that is given under its own name wins over another name for it. */
function renamed(entry: Entry): Entry {
  const copy: Entry = {};
  for (const [key, value] of Object.entries(entry)) {
    const field = isOwnKey(key) ? key : (FIELD_BY_SPELLING.get(spelling(key)) ?? key);
    if (field !== '__proto__' && (field === key || entry[field] == null)) copy[field] = value;
  }
  return copy;
}

const typed = (value: unknown): string | undefined => (typeof value === 'string' && value.trim()) || undefined;

const coordinate = (value: unknown): unknown => readNumber(typed(value) ?? '', 'decimal') ?? value;

/** Past any `YYYYMMDD`, and in 1973. As milliseconds, the second is the same moment. */
const EARLIEST_UNIX_SECONDS = 1e8;
const EARLIEST_UNIX_MILLISECONDS = 1e11;

const fromUnixTime = (time: number): string | null =>
  new Date(time < EARLIEST_UNIX_MILLISECONDS ? time * 1000 : time).toJSON();

function respellPosition(entry: Entry): void {
  const given = entry.lonlat;
  const { lon, lat } = isRecord(given) ? renamed(given) : entry;
  const text = typed(given);
  // Where the numbers have no decimal point, a bare comma is a decimal one.
  const pair = text?.split(text.includes(';') ? ';' : text.includes('.') ? /,\s*|\s+/ : /,?\s+/, 3) ?? given;
  if (Array.isArray(pair)) entry.lonlat = !text || pair.length === 2 ? pair.slice(0, 2).map(coordinate) : given;
  else if ((lon ?? '') !== '' || (lat ?? '') !== '') entry.lonlat = [lon, lat].map(coordinate);
}

function respellNumbers(entry: Entry): void {
  for (const [field, loneMark] of NUMBER_FIELDS) {
    const text = typed(entry[field]);
    if (!text) continue;
    entry[field] = readNumber(text, loneMark) ?? (field.endsWith('Km') ? readDistance(text)?.km : undefined) ?? text;
  }
}

const isReadable = (field: string, text: string): boolean =>
  field in readEventFields({ [field]: text }, { problems: [] }, '');

function respellTimes(entry: Entry): void {
  for (const field of ['startTime', 'endTime']) {
    const text = typed(entry[field]);
    const written = text && !isReadable(field, text) && readTime(text);
    if (!written) continue;
    entry[field] = written.start;
    if (field === 'startTime' && written.end) entry.endTime ??= written.end;
  }
}

/** Respells an event, a race, an activity or a price. Dates wait in `dates`, since one may settle another's order. */
function respellRecord(input: unknown, where: string, dates: TypedDate[], children: string[]): unknown {
  if (!isRecord(input)) return input;
  const entry = renamed(input);
  // What has activities below it is a race, whose name has a field of its own.
  if (children[0] === 'activities') [entry.raceName, entry.name] = [entry.raceName ?? entry.name, undefined];
  respellPosition(entry);
  respellNumbers(entry);
  respellTimes(entry);
  for (const field of DATE_FIELDS) {
    const value = entry[field];
    if (value instanceof Date) entry[field] = value.toJSON() ?? 'Invalid Date';
    const isNumber = typeof value === 'number';
    if (isNumber && value >= EARLIEST_UNIX_SECONDS) entry[field] = fromUnixTime(value) ?? value;
    const text = isNumber && value < EARLIEST_UNIX_SECONDS ? String(value) : typed(value);
    if (text && !isReadable(field, text)) dates.push({ owner: entry, field, text, where: `${where}.${field}` });
  }
  const [child, ...grandchildren] = children;
  for (const field of child ? [child, 'prices'] : []) {
    entry[field] &&= [entry[field]].flat().map((item, index) => {
      if (field === 'prices' && typeof item === 'string') return readPrice(item);
      return respellRecord(item, `${where}.${field}[${index}]`, dates, field === child ? grandchildren : []);
    });
  }
  return entry;
}

function settleDates(dates: TypedDate[], options: ReadOptions, problems: Problem[]): DateColumn['order'] {
  const column = readDateColumn(dates, options);
  const { yearGuess } = column;
  if (yearGuess) addProblem(problems, yearGuess.code, yearGuess.message, yearGuess.where);
  dates.forEach(({ owner, field, text, where }, index) => {
    const { start, end, time: clock, isVague, problem } = column.dates[index] ?? {};
    // An embargo that cannot be read must stay, so that its event is left out.
    if (!start && field === 'publishAfter') return;
    if (problem) addProblem(problems, problem.code, problem.message, where);
    owner[field] = start;
    if (field === 'startDate') {
      if (isVague) owner.dateText ??= text;
      owner.endDate ??= end;
      owner.startTime ??= clock?.start;
      owner.endTime ??= clock?.end;
      owner.timeZone ??= clock?.zone;
    } else if (field === 'endDate') owner.endTime ??= clock?.start;
    else if (start && clock) owner[field] = `${start}T${clock.start}${clock.zone?.replace('UTC', 'Z') ?? ''}`;
  });
  return column.order;
}

/** The entries as `readEvent` takes them, and what was decided on the way. The entries given are not changed. */
export function respell(
  entries: unknown[],
  whereOf: (index: number) => string,
  options: ReadOptions,
  problems: Problem[],
): { inputs: unknown[]; understood: Record<string, string>; dateOrder: ReadOptions['dateOrder'] } {
  const dates: TypedDate[] = [];
  const inputs = Array.from(entries, (input, index) => {
    const entry = respellRecord(input, whereOf(index), dates, ['races', 'activities']);
    if (!isRecord(entry)) return entry;
    if (LONE_RACE_FIELDS.some((field) => entry[field])) {
      entry.races ??= [Object.fromEntries(LONE_RACE_FIELDS.map((field) => [field, entry[field]]))];
    }
    return entry;
  });
  const understood: Record<string, string> = {};
  const order = dates.length ? settleDates(dates, options, problems) : undefined;
  if (order) understood['Date order'] = `${ORDER_NAMES[order.value]}, ${order.reason}`;
  return { inputs, understood, dateOrder: order?.value };
}
