import DATES from '../../generated/words/dates.js';
import JOINING from '../../generated/words/joining.js';
import { DAY_MS } from '../../model/dates.js';
import type { ReadOptions } from '../../model/listing.js';
import { fromWords, listsOf, ownLists } from '../words/file-language.js';
import { anyOf, exactly } from '../words/patterns.js';
import type { CalendarNames } from './calendar-names.js';

export type DateOrder = NonNullable<ReadOptions['dateOrder']>;

/** As much of a day as was written. */
export interface DayParts {
  year?: number;
  month?: number;
  day?: number;
  /** The weekdays that its weekday name may mean. */
  weekdays?: number[];
}

export interface DaySpan {
  start: DayParts;
  end?: DayParts;
}

/** What a date means in each order in which it is a real one. */
export type Readings = Partial<Record<DateOrder, DaySpan>>;

const ORDERS = ['dmy', 'mdy', 'ymd'] as const;
const patterns = fromWords(DATES, ({ filler, until }) => ({
  /** Words that add nothing to a date: ordinals, articles, and "from". */
  filler: exactly(filler),
  /** They come before any weekday that they start, as the Vietnamese for "from" does Tuesday. */
  ownFiller: exactly(ownLists(DATES).filler ?? ''),
  /** `a` is "until" in Spanish, but "and" in Czech. */
  until: new RegExp(`^(?!${anyOf(ownLists(JOINING).and ?? '')}$)${anyOf(until, '- ~')}$`),
  /** These join two days, and make a span only of days that follow each other. */
  and: exactly(listsOf(JOINING).and, '[/&+,]'),
}));
const TOKEN = /\d+[年月日]?|[\p{L}\p{M}]+|\S/gu;

export const tokensOf = (text: string): string[] => text.match(TOKEN) ?? [];

export const isNumber = (token: string): boolean => /^\d/.test(token);

/** Thai dates count from 543 BC. */
export const commonEraYear = (year: number): number => (year > 2400 && year < 2700 ? year - 543 : year);

/** Two digits are years of this century, as far as anyone plans. */
function fullYear(digits: string): number {
  const year = Number(digits);
  if (digits.length === 2) return year + (year < 69 ? 2000 : 1900);
  return digits.length === 4 ? commonEraYear(year) : NaN;
}

/** Each letter of `layout` names the number in its place. */
function partsOf(layout: string, numbers: string[]): DayParts {
  const parts: DayParts = {};
  numbers.forEach((digits, index) => {
    if (layout[index] === 'y') parts.year = fullYear(digits);
    else parts[layout[index] === 'm' ? 'month' : 'day'] = digits.length > 2 ? NaN : Number(digits);
  });
  return parts;
}

/** A shape has `n` for a number of up to two digits, `Y` for four, `M` for a month's name, and the marks between. */
function layoutOf(shape: string, order: DateOrder): string | undefined {
  if (/^n\.?$/.test(shape)) return 'd';
  if (/^Y\.n\.$/.test(shape)) return 'yd';
  if (/^n,?Y$/.test(shape)) return 'dy';
  if (/^n[-/.]Y$/.test(shape)) return 'my';
  if (/^Y[-/.]n$/.test(shape)) return 'ym';
  if (/^Y([-/.]?)n\1n\.?$/.test(shape)) return 'ymd';
  if (/^n([-/.])n\.?$/.test(shape)) return order === 'dmy' ? 'dm' : 'md';
  if (/^n([-/.]?)n\1n\.?$/.test(shape)) return order;
  if (/^n(([-/.]?)n\2|[/.]n[-,]?)Y\.?$/.test(shape)) return order === 'ymd' ? undefined : order;
  if (/^M[-/,]?Y?$|^Y\.?M$/.test(shape)) return 'y';
  if (/^n[.,]?M[,']?[nY]?\.?$|^n([-/])M(\1[nY])?$|^n-MY$|^nM[-/]Y$/.test(shape)) return 'dy';
  if (/^Mn(,?Y|[,']n)?\.?$|^M([-/])n(\2[nY])?$/.test(shape)) return 'dy';
  if (/^Y[-/.,]?M[-/]?n\.?$|^Y\.?n\.?M$/.test(shape)) return 'yd';
  return undefined;
}

/** `mar` may be March or Tuesday. It is the weekday beside another month, and beside a month in figures. */
function monthIndexIn(tokens: string[], names: CalendarNames): number {
  const isMonth = (token: string): boolean => !isNumber(token) && Boolean(names.monthOf(token));
  const plainly = tokens.findLastIndex((token) => isMonth(token) && !names.weekdaysOf(token));
  if (plainly >= 0) return plainly;
  return /\d[/.]\d/.test(tokens.join('')) ? -1 : tokens.findLastIndex(isMonth);
}

/** What `tokens` say of a day, for any order of its numbers. Undefined where one of them has no place in a date. */
function readDay(tokens: string[], names: CalendarNames): ((order: DateOrder) => DayParts | undefined) | undefined {
  const named: DayParts = {};
  const numbers: string[] = [];
  let shape = '';
  // East Asian dates mark each number as the year, the month or the day.
  let markedLayout = '';
  let afterWord = false;
  const monthIndex = monthIndexIn(tokens, names);
  for (const [index, token] of tokens.entries()) {
    const isWord = /^[\p{L}°]/u.test(token);
    const weekdays = isWord && !patterns().ownFiller.test(token) ? names.weekdaysOf(token) : undefined;
    if (isNumber(token)) {
      const digits = token.replace(/\D/, '');
      numbers.push(digits);
      markedLayout += 'ymd'['年月日'.indexOf(token.slice(-1))] ?? '';
      shape += digits.length > 2 ? 'Y' : 'n';
    } else if (index === monthIndex) {
      named.month = names.monthOf(token);
      shape += 'M';
    } else if (weekdays && !named.weekdays && !(shape && patterns().filler.test(token))) {
      // In `Mar - Jun 2031`, it is no Tuesday.
      if (names.monthOf(token) && tokens[index + 1] === '-') return undefined;
      named.weekdays = weekdays;
      shape = shape.replace(/[-,]$/, '');
    } else if (isWord) {
      // `am` leads a German date, but ends a time.
      if (!patterns().filler.test(token) || (token === 'am' && index === tokens.length - 1)) return undefined;
    } else if (shape && !'()'.includes(token) && !(afterWord && token === '.')) shape += token;
    afterWord = isWord;
  }
  const isFullyMarked = /^(y?m?d|y?m)$/.test(markedLayout) && markedLayout.length === numbers.length;
  // `4月-9月` is two months.
  if (!isFullyMarked && /mm/.test(markedLayout)) return undefined;
  return (order) => {
    const layout = isFullyMarked ? markedLayout : layoutOf(shape.replace(/,$/, ''), order);
    return layout ? { ...named, ...partsOf(layout, numbers) } : undefined;
  };
}

const isPossible = ({ year = 2000, month = 1, day = 1 }: DayParts): boolean =>
  year >= 1900 &&
  year < 2200 &&
  month >= 1 &&
  month <= 12 &&
  new Date(Date.UTC(year, month - 1, day)).getUTCDate() === day;

/** Fills in what the two ends share, as in `12-13 June 2027` and `June 12-13`. */
function joinDays(from: DayParts, to: DayParts, mustBeNext: boolean): DaySpan | undefined {
  const start = { ...from, month: from.month ?? to.month };
  const end = { ...to, month: to.month ?? from.month };
  if (!start.month || !end.month || !start.day || !end.day) return undefined;
  const newYear = Number(end.month < start.month);
  start.year ??= end.year && end.year - newYear;
  end.year ??= start.year && start.year + newYear;
  const days =
    (Date.UTC(end.year ?? 2001 + newYear, end.month - 1, end.day) -
      Date.UTC(start.year ?? 2001, start.month - 1, start.day)) /
    DAY_MS;
  const isYearGuessed = newYear && !(from.year && to.year);
  if (days < 0 || (mustBeNext && days !== 1) || (isYearGuessed && days > 200)) return undefined;
  return isPossible(start) && isPossible(end) ? { start, end } : undefined;
}

function readSpan(tokens: string[], names: CalendarNames, order: DateOrder): DaySpan | undefined {
  const { until, and } = patterns();
  for (const [index, token] of tokens.entries()) {
    if (!until.test(token) && !and.test(token)) continue;
    // In `4-11-18 April`, `4-11` is no 11 April.
    const isFigures = token === '-' && /^\D*\d\d?(-\d\d?)+$/.test(tokens.slice(0, index).join(''));
    if (isFigures && monthIndexIn(tokens, names) > index) continue;
    const from = readDay(tokens.slice(0, index), names)?.(order);
    const to = from && readDay(tokens.slice(index + 1), names)?.(order);
    const span = to && joinDays(from, to, !until.test(token));
    if (span) return span;
  }
  return undefined;
}

/** The day, month or span of days that `tokens` name in each order. Undefined where they name none in any. */
export function readingsOf(tokens: string[], names: CalendarNames): Readings | undefined {
  const dayIn = readDay(tokens, names);
  let readings: Readings | undefined;
  for (const order of ORDERS) {
    const start = dayIn?.(order);
    const span = start?.month === undefined ? readSpan(tokens, names, order) : isPossible(start) && { start };
    if (span) (readings ??= {})[order] = span;
  }
  return readings;
}
