// A list whose dates have no column of their own: they are spread over several, or stand in the names.

import { splitDate } from '../repeats/split-date.js';
import { isPlainlyDate } from '../table/column-content.js';
import { mayMean } from '../table/headings.js';
import { isWide, textAt, type Row } from '../table/sheet.js';
import { namesWeekday, weekdaysOf } from '../text/calendar-names.js';
import { monthNamedBy } from '../text/dates.js';
import { holds } from './holds.js';

/** One cell may fit by chance. */
const holdsMany = (rows: Row[], index: number, test: (text: string) => unknown): boolean => holds(rows, index, test, 2);

const indexesOf = (rows: Row[]): number[] => [...Array(Math.max(0, ...rows.map(({ cells }) => cells.length))).keys()];

const isDayNumber = (text: string): boolean => isPlainlyDate(`${text} January`);

/** `Sat | 6 | March | 2027`, in any order, as one cell. The month may be written only where it changes. */
function joinParts(rows: Row[]): Row[] | undefined {
  const wide = rows.filter(isWide);
  const month = indexesOf(wide).find((index) => holdsMany(wide, index, monthNamedBy));
  if (month === undefined || wide.some((row) => mayMean(textAt(row, month), 'month'))) return undefined;
  const near = [month - 1, month + 1, month - 2, month + 2];
  const day = near.find((index) => holdsMany(wide, index, isDayNumber));
  if (day === undefined) return undefined;
  const weekday = near.find((index) => index !== day && holdsMany(wide, index, weekdaysOf)) ?? -1;
  const year = near.find((index) => holdsMany(wide, index, (text) => /^20\d\d$/.test(text))) ?? -1;
  let monthAbove = '';
  return rows.map((row) => {
    if (monthNamedBy(textAt(row, month))) monthAbove = textAt(row, month);
    if (!isDayNumber(textAt(row, day))) return row;
    const date = [textAt(row, weekday), textAt(row, day), monthAbove, textAt(row, year)].filter(Boolean).join(' ');
    const cells = row.cells.map((cell, index) => ([weekday, month, year].includes(index) ? '' : cell));
    return { ...row, cells: cells.with(day, date) };
  });
}

/** `2027 | 3 | 6` in a list with no header. Only the year's place says that the month is next. */
function joinNumbers(rows: Row[]): Row[] | undefined {
  const dayAt = (row: Row, index: number): string =>
    [0, 1, 2].map((offset) => textAt(row, index + offset).padStart(2, '0')).join('-');
  const fitsAt = (index: number) => (row: Row) => /^20\d\d-(0[1-9]|1[0-2])-[0-3]\d$/.test(dayAt(row, index));
  const wide = rows.filter(isWide);
  if (rows.length < 2 || !wide.length) return undefined;
  const year = indexesOf(rows).find((index) => wide.every(fitsAt(index)));
  if (year === undefined) return undefined;
  return rows.map((row) =>
    isWide(row) ? { ...row, cells: row.cells.toSpliced(year, 3, dayAt(row, year), '', '') } : row,
  );
}

/** `6 March: Quiz` as two cells. The dates go into a new last column. */
function splitNames(rows: Row[]): Row[] | undefined {
  const indexes = indexesOf(rows);
  // In a timetable, a date among the notes says when a session starts again.
  if (indexes.some((index) => holds(rows, index, (text) => !splitDate(text) && namesWeekday(text)))) return undefined;
  const column = indexes.find((index) => holdsMany(rows, index, splitDate));
  if (column === undefined || rows.some((row) => mayMean(textAt(row, column), 'startDate'))) return undefined;
  return rows.map((row) => {
    const text = textAt(row, column);
    const { date = mayMean(text, 'name', 'raceName') ? 'Date' : '', words } = splitDate(text) ?? {};
    const cells = indexes.map((index) => (index === column && words ? words : (row.cells[index] ?? '')));
    return date ? { ...row, cells: [...cells, date], addedHeadings: ['Date'] } : row;
  });
}

/** The rows with each date in one cell, and alone in it. Undefined where they have no dates. */
export const withDateColumn = (rows: Row[]): Row[] | undefined =>
  joinParts(rows) ?? joinNumbers(rows) ?? splitNames(rows);
