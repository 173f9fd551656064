// A league's printed list spreads a match over several lines: its day in a heading above, its time or venue below.
// Here each match becomes one row. This loads only for a sheet that has such a line.

import { weekdaysOf } from '../text/calendar-names.js';
import { isToBeAnnounced, monthNamedBy } from '../text/dates.js';
import { textOfCell } from './cell-text.js';
import { isClock, isPlainlyDate, mayBeDate } from './column-content.js';
import { dayIn, loneText, namesRound, SAMPLE_ROWS, weekdayIn } from './lone-rows.js';
import type { Field } from './fields.js';
import { headsDates, meaningsOf } from './headings.js';
import { soundsLikeVenue } from './match-words.js';
import { checkSize, textAt, type Row, type Sheet } from './sheet.js';

const HEADINGS = { startDate: 'Date', location: 'Venue', description: 'Notes' } satisfies Partial<
  Record<Field, string>
>;

type Added = Partial<Record<keyof typeof HEADINGS, string>>;

const has = (row: Row, test: (text: string) => unknown): boolean => row.cells.some((cell) => test(textOfCell(cell)));
const isMost = <Item>(items: Item[], test: (item: Item) => unknown): boolean =>
  items.filter(test).length * 2 > items.length;
const isHeader = (row: Row): boolean =>
  !has(row, (text) => /\d\d/.test(text)) && row.cells.filter((cell) => meaningsOf(textOfCell(cell)).length).length > 1;

/** Among day headings, one may have any label: `Catch-up : 2 December 2027`. */
function labelledDayIn({ cells }: Row): string | undefined {
  const [first = '', ...others] = new Set(cells.filter(Boolean));
  const [, day = ''] = /^\D{1,30}: (.{6,40})$/.exec(textOfCell(first)) ?? [];
  return others.length < 2 && isPlainlyDate(day) ? day : undefined;
}

/** Joins a time that stands alone to the date above it. */
function withTimesFromBelow(rows: Row[]): Row[] {
  const folded: Row[] = [];
  for (const row of rows) {
    const [time, above] = [loneText(row), folded.at(-1)];
    const index = row.cells.findIndex(Boolean);
    const date = above?.cells[index] ?? '';
    const isSecondLine =
      time && above && isClock(time) && isPlainlyDate(date) && !has(above, isClock) && !/\d:\d/.test(date);
    if (isSecondLine) folded[folded.length - 1] = { ...above, cells: above.cells.with(index, `${date} ${time}`) };
    else folded.push(row);
  }
  return folded;
}

/** Whether the rows at the top get their days from headings. One such heading may just be the date of the sheet. */
function hasDayHeadings(rows: Row[]): boolean {
  const top = rows.slice(0, SAMPLE_ROWS);
  const days = top.filter(dayIn);
  if (!days.length) return false;
  const entries = top.filter((row) => !loneText(row) && !dayIn(row) && !isHeader(row));
  // Where others have something under "Date", a date alone is a day on which nothing happens.
  const dateColumn = top.find(isHeader)?.cells.findIndex(headsDates) ?? -1;
  if (entries.some(({ cells }) => cells[dateColumn] && !isClock(cells[dateColumn]))) return false;
  const [column] = days.map(({ cells }) => cells.findIndex(Boolean));
  if (entries.filter((row) => isPlainlyDate(textAt(row, column ?? 0))).length > days.length) return false;
  const isUndated = isMost(entries, (row) => !has(row, isPlainlyDate) && !isToBeAnnounced(row.cells[0] ?? ''));
  return isUndated && (days.length > 1 || isMost(entries, (row) => has(row, isClock)));
}

/** Whether the rows at the top are a timetable's sessions, which get their weekdays from headings. */
function hasWeekdayHeadings(rows: Row[]): boolean {
  const top = rows.slice(0, SAMPLE_ROWS);
  const column = top.find(weekdayIn)?.cells.findIndex(Boolean);
  if (column === undefined || top.some((row) => has(row, mayBeDate))) return false;
  const entries = top.filter((row) => !loneText(row) && !isHeader(row));
  // Where others have a weekday in that column, one alone is a day on which nothing happens.
  return isMost(entries, (row) => has(row, isClock)) && !entries.some((row) => weekdaysOf(textAt(row, column)));
}

/** Whether most rows have further lines of their own, and not just a heading now and then. */
function hasFurtherLines(rows: Row[]): boolean {
  const below = rows
    .slice(1, SAMPLE_ROWS)
    .filter((_, index) => rows[index] && !loneText(rows[index]) && !dayIn(rows[index]));
  return isMost(below, (row) => loneText(row) && !dayIn(row));
}

/** What the lines around each row add to it. Those lines themselves are left out. */
function gather(rows: Row[], dayOf: typeof dayIn, hiddenRows?: Set<number>): Map<Row, Added> {
  const takesLines = dayOf === dayIn && hasFurtherLines(rows);
  const gathered = new Map<Row, Added>();
  let startDate: string | undefined;
  let above: Added | undefined;
  for (const row of rows) {
    const text = loneText(row);
    const day = dayOf(row) ?? (startDate && labelledDayIn(row));
    if (day) [startDate, above] = [day, undefined];
    else if (!text && isHeader(row)) gathered.set(row, HEADINGS);
    else if (!text) gathered.set(row, (above = { startDate }));
    else if (!above || !takesLines || monthNamedBy(text) || namesRound(text) || hiddenRows?.has(row.number))
      gathered.set(row, {});
    else if (soundsLikeVenue(text) && !above.location) above.location = text.replaceAll(' // ', ', ');
    else above.description = above.description ? `${above.description}\n${text}` : text;
  }
  return gathered;
}

/** The sheet with one row for each event. What other lines said is in columns that are added at the right. */
export function foldLines(sheet: Sheet): Sheet {
  const rows = withTimesFromBelow(sheet.rows);
  const dayOf = hasDayHeadings(rows) ? dayIn : hasWeekdayHeadings(rows) && weekdayIn;
  if (!dayOf) return rows.length < sheet.rows.length ? { ...sheet, rows } : sheet;
  const gathered = gather(rows, dayOf, sheet.hiddenRows);
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  const used = (Object.keys(HEADINGS) as (keyof Added)[]).filter((field) =>
    [...gathered.values()].some((added) => added !== HEADINGS && added[field]),
  );
  checkSize(0, 0, width * gathered.size);
  return {
    ...sheet,
    rows: [...gathered].map(([row, added]) => ({
      ...row,
      ...(added === HEADINGS && { addedHeadings: used.map((field) => HEADINGS[field]) }),
      cells: [
        ...Array.from({ length: width }, (_, index) => row.cells[index] ?? ''),
        ...used.map((field) => added[field] ?? ''),
      ],
    })),
    addedColumns: Object.fromEntries(used.map((field, index) => [field, width + index + 1])),
  };
}
