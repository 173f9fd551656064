// Works out the days that bound a row's repeat, and those that are left out of it.

import { addDays, dayOf, isDay } from '../../model/dates.js';
import { toWallTime } from '../../model/zones.js';
import type { Spend } from '../ical/read/budget.js';
import { parseRule, type Rule } from '../ical/read/rule.js';
import { daysOf, LAST_DAY, type DayRange, type Repeat } from '../repeats/days.js';
import { needsStart, ruleOf, type Pattern } from '../repeats/pattern.js';
import type { Period } from '../repeats/periods.js';
import type { YearHint } from '../text/date-years.js';
import type { WrittenRepeat } from './row-repeat.js';

/** What is known of a row once the sheet's dates are read. */
export interface RepeatContext {
  /** The row's own first date. */
  start?: string;
  /** The row's end date, where that is the end of the repeat. */
  end?: string;
  yearHint?: YearHint;
  /** The row's time and zone, by which a last moment becomes a last day. */
  time?: string;
  zone?: string;
  /** The days of a date or a month that the row names. */
  rangeOf: (text?: string) => DayRange | undefined;
  report: (text: string, fault: string, key?: string) => void;
  spend: Spend;
}

/** Long enough for 29 February to come round. */
const FIRST_DAY_WITHIN = 8 * 366;

const hasYear = (day: string): boolean => day.length > 5;
const realDay = (day: string): string =>
  [day, ...['30', '29', '28'].map((last) => day.slice(0, 8) + last)].find(isDay) ?? day;
const inYear = (year: number, monthDay: string): string => `${String(year).padStart(4, '0')}-${monthDay}`;
const yearOf = (day: string): number => Number(day.slice(0, 4));

/** `day`, or where it has no year, the first such day from `from` on. */
const onOrAfter = (day: string, from: string): string =>
  realDay(hasYear(day) ? day : inYear(Math.min(yearOf(from) + Number(day < from.slice(5)), yearOf(LAST_DAY)), day));

export function firstDayOf(repeat: Repeat, from: string, spend: Spend): string | undefined {
  const to = addDays(from, FIRST_DAY_WITHIN);
  return daysOf(repeat, from, isDay(to) ? to : LAST_DAY, spend).next().value ?? undefined;
}

/** The days of a title's year. A season is taken to run from July to June. */
function daysIn({ year, isSeason, firstMonth = isSeason ? 7 : 1 }: YearHint): DayRange {
  const monthDay = `${String(firstMonth).padStart(2, '0')}-01`;
  return { first: inYear(year, monthDay), last: addDays(inYear(year + 1, monthDay), -1) };
}

/** The last day that a rule's UNTIL allows. One in UTC is a moment, which may be before that day's start. */
function lastDayOf({ until }: Rule, { time = '00:00', zone = 'UTC' }: RepeatContext): string | undefined {
  if (!until || until.isDate) return until && dayOf(until.wall);
  const wall = toWallTime(until.wall - (until.offset ?? 0), until.offset === undefined ? 'UTC' : zone);
  return wall.time < time ? addDays(wall.date, -1) : wall.date;
}

function ruleFor(pattern: Pattern, start?: string): Rule {
  const rule = parseRule(ruleOf(pattern, start).rule);
  if (typeof rule === 'string') throw new Error(`A pattern gave no rule: ${rule}.`);
  return rule;
}

/** The ends of a period. Where only the last has a year, the first is the latest such day before it. */
function endsOf({ from, until }: Period, { rangeOf }: RepeatContext): Partial<DayRange> {
  const [first, last] = [rangeOf(from)?.first, rangeOf(until)?.last];
  if (!first || !last || hasYear(first) === hasYear(last)) return { first, last };
  if (hasYear(first)) return { first, last: onOrAfter(last, first) };
  return { first: inYear(yearOf(last) - Number(first > last.slice(5)), first), last };
}

function exceptionsOf({ except }: WrittenRepeat, context: RepeatContext): Pick<Repeat, 'except' | 'exceptRules'> {
  const found: Pick<Repeat, 'except' | 'exceptRules'> = { except: [], exceptRules: [] };
  for (const { text, period = {}, pattern } of except) {
    const { first, last } = endsOf(period, context);
    if (first && last && (first <= last || !hasYear(first))) found.except.push({ first, last });
    else if (pattern && !needsStart(pattern)) found.exceptRules.push(ruleFor(pattern));
    else
      context.report(
        text,
        'is not understood, so no date is left out for it. List dates or months, like "23 March, August".',
      );
  }
  return found;
}

/** The `times`th day on which it is held, or else its last. */
function nthDayOf(repeat: Repeat, times: number, spend: Spend): string | undefined {
  let count = 0;
  for (const day of daysOf(repeat, repeat.start, LAST_DAY, spend)) if (++count === times) return day;
  return repeat.until;
}

/** The later of the row's own first date and the one in its words, as of "Tuesdays from 1 April". */
function startOf(own: string | undefined, inWords: string | undefined, earliest: string): string {
  if (!inWords) return own ?? earliest;
  if (!own) return onOrAfter(inWords, earliest);
  const named = realDay(hasYear(inWords) ? inWords : inYear(yearOf(own), inWords));
  return named > own ? named : own;
}

/** The repeat, or what keeps it from being one. */
export function settleRepeat(written: WrittenRepeat, context: RepeatContext): Repeat | string {
  const { how, period = {}, ending = {}, text } = written;
  const { yearHint, spend } = context;
  const isRule = 'frequency' in how;
  const { times, weeks } = { ...period, ...ending };
  const { first, last } = endsOf(period, context);
  const lastDay = context.rangeOf(ending.until)?.last;
  if ((period.until && !last) || (ending.until && !lastDay)) {
    return 'has a last date that can be read with the day or the month first. Write it like 2027-06-13.';
  }
  const lacksStart = isRule ? !(how.BYDAY ?? how.BYMONTHDAY) || how.interval > 1 || how.count : needsStart(how);
  if (!context.start && (lacksStart || times || weeks)) return 'needs a first date. Write one in the date column.';

  const season = first && last && !hasYear(last) && !context.start?.endsWith(first) ? { first, last } : undefined;
  const ownEnd = lastDay ?? (isRule ? lastDayOf(how, context) : season ? undefined : last) ?? context.end;
  const title = yearHint && daysIn(yearHint);
  const thisYear = Math.min(new Date().getUTCFullYear(), ownEnd && hasYear(ownEnd) ? yearOf(ownEnd) : Infinity);
  const earliest = title?.first ?? inYear(thisYear, '01-01');
  const start = startOf(context.start, season ? undefined : first, earliest);
  const rule = isRule ? how : ruleFor(how, context.start);
  const guess = isRule ? undefined : ruleOf(how, context.start).guess;
  if (guess) context.report(text, guess);

  const repeat: Repeat = {
    rule,
    start,
    until: ownEnd && onOrAfter(ownEnd, start),
    season,
    ...exceptionsOf(written, context),
  };
  if (!isRule && rule.interval > 1) {
    // "Every other Tuesday" from a Wednesday counts from the Tuesday after.
    repeat.start =
      firstDayOf({ rule: { ...rule, interval: 1 }, start, except: [], exceptRules: [] }, start, spend) ?? start;
  }
  if (weeks) repeat.until ??= addDays(repeat.start, weeks * 7 - 1);
  if (times) repeat.until = nthDayOf(repeat, times, spend);
  const isOfTitle = title && (!context.start || (!yearHint.isOption && !isRule && how.unit !== 'year'));
  if (isOfTitle && !repeat.until && start >= title.first && start <= title.last) {
    repeat.until = title.last;
    if (yearHint.isSeason && !season) {
      const fault = `is taken to run from ${start} to ${title.last}, by ${yearHint.source}, as are the others like it. Give its months or its last date.`;
      context.report(text, fault, fault);
    }
  }
  return repeat;
}

/** Whether an end date so many days on is the repeat's, since one occurrence would run into the next. */
export function isEndOfRepeat(how: Pattern | Rule, days: number): boolean {
  const { frequency, interval, BYDAY, BYWEEKNO } = 'unit' in how ? ruleFor(how, '2001-01-01') : how;
  if (frequency === 'DAILY') return days >= interval;
  if (frequency === 'YEARLY' && !BYWEEKNO) return days >= 365;
  return days >= (frequency === 'WEEKLY' && BYDAY && BYDAY.size > 1 ? 2 : 7);
}

/** A day that is left out although nothing is held on it, and so may be mistyped. */
export function strayException(repeat: Repeat, spend: Spend): string | undefined {
  const { start, until = LAST_DAY, except } = repeat;
  const whole = { ...repeat, season: undefined, except: [], exceptRules: [] };
  const days = except.flatMap(({ first, last }) => (first === last && hasYear(first) ? first : []));
  return days.find((day) => day >= start && day <= until && daysOf(whole, day, day, spend).next().done);
}
