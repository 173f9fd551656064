import { isDay, weekdayOf } from '../../model/dates.js';
import type { ReadOptions } from '../../model/listing.js';
import { RacekitError, type Problem } from '../../model/problems.js';
import { weekdayName, weekdaysOf } from './calendar-names.js';
import {
  quote,
  settleOrder,
  spanOf,
  withYears,
  type DateCell,
  type Doubt,
  type Order,
  type ParsedCell,
} from './date-order.js';
import type { DaySpan } from './date-shapes.js';
import { dayText, earlierYearLike, fitsWeekday } from './date-years.js';
import { readWrittenDate, type WrittenDate } from './dates.js';
import type { WrittenTime } from './times.js';

/** With a `problem` and no `start`, the cell is unreadable. With neither, the date is to be announced. */
export interface SettledDate {
  start?: string;
  end?: string;
  time?: WrittenTime;
  /** The cell says more than `start` and `end` do: it names only a month, has a remark, or is still to be confirmed. */
  isVague?: boolean;
  /** The cell itself has no year. */
  isYearImplied?: boolean;
  problem?: Problem;
}

export interface DateColumn {
  dates: SettledDate[];
  order?: Order;
  /** Where dates without a year got theirs. */
  yearSources: string[];
  /** Says which year was taken, where only the weekdays gave one. */
  yearGuess?: Problem;
}

export const ORDER_NAMES = { dmy: 'day first', mdy: 'month first', ymd: 'year first' };

function withWeekday(date: WrittenDate | undefined, weekday?: string): WrittenDate | undefined {
  const weekdays = weekday && weekdaysOf(weekday);
  if (!date || !weekdays) return date;
  const readings = Object.entries(date.readings).map(
    ([order, span]) => [order, { ...span, start: { weekdays, ...span.start } }] as const,
  );
  return { ...date, readings: Object.fromEntries(readings) };
}

function settle(cell: ParsedCell, span: DaySpan | undefined, order: Order | Doubt): SettledDate {
  const { date, where, yearHint } = cell;
  const fault = (code: string, cause: string): SettledDate => ({
    problem: { code, where, message: `${quote(cell)} ${cause}` },
  });
  const unreadable = (): SettledDate =>
    fault('bad-date', 'is not a date. Write it like 2027-06-13 or 13 June 2027, or write TBC.');
  if (!date) return cell.text ? unreadable() : {};
  const { readings, time, provisional: isVague } = date;
  if (!Object.keys(readings).length) return { isVague };
  const written = readings.dmy ?? readings.mdy;
  if (!span) {
    if (!order || !written) return unreadable();
    if ('cause' in order) return fault('ambiguous-date', order.cause);
    return fault(
      'bad-date',
      `is not a date when read ${ORDER_NAMES[order.value]} (${order.reason}). Correct it, or date-order.`,
    );
  }
  if (!span.start.day) return { isVague: true };
  if (!span.start.year) {
    const doubt = yearHint
      ? `, and ${yearHint.source} does not settle it, given the order of the dates and their weekdays`
      : '';
    return fault(
      'missing-year',
      `has no year${doubt}. Set year, or write the year in the date or in a title above the table.`,
    );
  }
  const [start, end] = [dayText(span.start), span.end && dayText(span.end)];
  if (!isDay(start) || (end && !isDay(end))) return unreadable();
  const settled = { isYearImplied: !written?.start.year, start, end: end === start ? undefined : end, time, isVague };
  if (fitsWeekday(span.start)) return settled;
  const [weekday = 0, otherWeekday] = span.start.weekdays ?? [];
  // `Dim` is Sunday in French, and starts Tuesday in Catalan.
  const named = otherWeekday ? 'the weekday that is written' : `a ${weekdayName(weekday)}`;
  return {
    ...settled,
    ...fault(
      'wrong-weekday',
      `is read as ${start}, which is a ${weekdayName(weekdayOf(start))} and not ${named}. Check the date and its weekday.`,
    ),
  };
}

function yearGuessIn(cells: ParsedCell[], dates: SettledDate[]): Problem | undefined {
  const guessed = dates.flatMap(({ start, isYearImplied }, index) => {
    const cell = cells[index];
    return start && isYearImplied && cell && !cell.yearHint ? [{ cell, start }] : [];
  });
  if (!guessed[0]) return undefined;
  const { cell, start } = guessed[0];
  const years = [...new Set(guessed.map((date) => date.start.slice(0, 4)))].sort().join(' and ');
  const message =
    `${quote(cell)} has no year. The weekdays fit ${years}, so it is read as ${start}, but it falls on the same weekday in ${earlierYearLike(start)}. ` +
    'To settle it, write the year in the dates or in a title above them, or set year.';
  return { code: 'inferred-year', message, where: cell.where };
}

/** Options come from attributes and flags, which no compiler has checked. */
function checkOptions({ dateOrder, year }: ReadOptions): void {
  const fault =
    (dateOrder &&
      !Object.hasOwn(ORDER_NAMES, dateOrder) &&
      `date-order must be "dmy", "mdy" or "ymd", not "${dateOrder}".`) ||
    (year && !/^\d{4}$/.test(String(year)) && `year must have four digits, such as 2027, not "${year}".`);
  if (fault) throw new RacekitError('invalid-option', fault);
}

/**
 * Reads dates that one person wrote in one habit. Their order is decided once, by `dateOrder`, by a date that
 * exists one way only, by a weekday or by dots, and else by `fallback`, the order of a neighbouring column.
 */
export function readDateColumn(
  column: readonly DateCell[],
  { dateOrder, year }: Pick<ReadOptions, 'dateOrder' | 'year'> = {},
  fallback?: Order,
): DateColumn {
  checkOptions({ dateOrder, year });
  const optionHint = year ? { year: Number(year), isOption: true, source: 'the year option' } : undefined;
  const known = new Map<string, WrittenDate | undefined>();
  const cells = column.map(({ text, where, weekday, yearHint = optionHint }): ParsedCell => {
    if (text && !known.has(text)) known.set(text, readWrittenDate(text));
    return { text, where, yearHint, date: withWeekday(known.get(text), weekday) };
  });
  const own = dateOrder ? { value: dateOrder, reason: 'set by date-order' } : settleOrder(cells);
  const order = own && 'kind' in own && own.kind === 'no-evidence' ? (fallback ?? own) : own;
  const written = cells.map(({ date }) => date && spanOf(date, order));
  const spans = withYears(cells, written);
  const yearSources = cells.flatMap(({ yearHint }, index) =>
    spans[index]?.start.year && !written[index]?.start.year ? [yearHint?.source ?? 'the weekdays'] : [],
  );
  const dates = cells.map((cell, index) => settle(cell, spans[index], order));
  return {
    dates,
    yearGuess: yearGuessIn(cells, dates),
    order: order && 'value' in order ? order : undefined,
    yearSources: [...new Set(yearSources)],
  };
}
