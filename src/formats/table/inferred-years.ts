// Years for the dates to which no title, heading or option gives one.

import type { ReadOptions } from '../../model/listing.js';
import { getOrCreate } from '../../model/maps.js';
import { readDateColumn, type DateColumn, type SettledDate } from '../text/date-column.js';
import type { DateCell } from '../text/date-order.js';
import { ANY_YEAR, type YearHint } from '../text/date-years.js';
import { cachedPerColumn } from './column.js';
import type { EventRow } from './event-rows.js';
import { headsSeasons } from './other-headings.js';
import { yearHintOf } from './periods.js';
import { textAt } from './sheet.js';

/** A list may skip a summer or a winter, but one that seems to jump further has passed New Year. */
const LONGEST_GAP_MONTHS = 8;

const withHints = (cells: DateCell[], hintAt: (index: number) => YearHint | undefined): DateCell[] =>
  cells.map((cell, index) => ({ ...cell, yearHint: cell.yearHint ?? hintAt(index) }));

/** Gives each date without a year that of the row above, or at the top of the first row that has one. Undefined where none has. */
function withNeighboursYears(cells: DateCell[], order: DateColumn['order']): DateCell[] | undefined {
  const { dates } = readDateColumn(
    withHints(cells, () => ANY_YEAR),
    {},
    order,
  );
  const hasYear = (index: number): boolean => !dates[index]?.isYearImplied || Boolean(cells[index]?.yearHint);
  const partsOf = (day = ''): number[] => day.split('-').map(Number);
  let [year = 0, month = 0] = partsOf(dates.find(({ start }, index) => start && hasYear(index))?.start);
  if (!year) return undefined;
  const hints = new Map<number, YearHint>();
  return cells.map((cell, index) => {
    const [ownYear = 0, ownMonth] = partsOf(dates[index]?.start);
    if (!ownMonth) return cell;
    const turn = Math.abs(month - ownMonth) > LONGEST_GAP_MONTHS ? Math.sign(month - ownMonth) : 0;
    [year, month] = [hasYear(index) ? ownYear : year + turn, ownMonth];
    if (hasYear(index)) return cell;
    return {
      ...cell,
      yearHint: getOrCreate(hints, year, () => ({ year, isExact: true, source: 'the dates around it' })),
    };
  });
}

const hintInCell = cachedPerColumn((text, { label }) => yearHintOf(text, `the column "${label}"`));

/** Gives each date without a year that of its row's season. Undefined where no column has seasons. */
function withSeasonsYears(cells: DateCell[], eventRows: EventRow[]): DateCell[] | undefined {
  const column = eventRows[0]?.table.columns.find(({ label }) => headsSeasons(label));
  const hints = column && eventRows.map(({ row }) => hintInCell(textAt(row, column.index), column));
  return hints?.some(Boolean) ? withHints(cells, (index) => hints[index]) : undefined;
}

const wrongWeekdaysIn = ({ dates }: DateColumn): number =>
  dates.filter(({ problem }) => problem?.code === 'wrong-weekday').length;

/** `read` is what the weekdays make of `cells`. Any other hint outranks them where it fits as well. */
export function withInferredYears(
  cells: DateCell[],
  eventRows: EventRow[],
  read: DateColumn,
  options: ReadOptions,
  fileHint?: YearHint,
): DateColumn {
  const lacksYear = ({ isYearImplied, problem }: SettledDate): boolean =>
    isYearImplied ?? problem?.code === 'missing-year';
  const first = read.dates.findIndex((date, index) => lacksYear(date) && !cells[index]?.yearHint);
  if (first < 0) return read;
  const byName = fileHint && withHints(cells, () => fileHint);
  const hinted =
    withSeasonsYears(cells, eventRows) ??
    (read.yearGuess ? undefined : byName) ??
    withNeighboursYears(cells, read.order) ??
    byName;
  const { text, where = '', yearHint } = hinted?.[first] ?? {};
  if (!hinted || !yearHint) return read;
  const again = readDateColumn(hinted, options, read.order);
  if (read.yearGuess && wrongWeekdaysIn(again) > wrongWeekdaysIn(read)) return read;
  const message = `"${text}" has no year, so ${yearHint.year} is taken from ${yearHint.source}. To settle it, write the year in the dates or in a title above them, or set year.`;
  return { ...again, yearGuess: { code: 'inferred-year', message, where } };
}
