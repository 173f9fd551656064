import type { ReadOptions } from '../../model/listing.js';
import { appendTo } from '../../model/maps.js';
import { isToBeAnnounced } from '../text/dates.js';
import { distanceUnitOf } from '../text/distances.js';
import { assignColumns } from './assign-columns.js';
import { textOfCell } from './cell-text.js';
import { isClock, isPlainlyDate, mayBeDate } from './column-content.js';
import { fieldsOf, type Column } from './column.js';
import type { Field } from './fields.js';
import { headsDates, mayMean, meaningsOf, sameHeading } from './headings.js';
import { checkSize, type Row, type Sheet } from './sheet.js';

/** A header row and the rows under it. A sheet may hold several, one below the other. */
export interface Table {
  header?: Row;
  columns: Column[];
  byField: Map<Field, Column[]>;
  rows: Row[];
  hiddenColumns?: Set<number>;
  /** A blank cell never means "as above". */
  isRecords?: boolean;
}

export const hasDateColumn = ({ byField }: Table): boolean => byField.has('startDate') || byField.has('day');

type Section = { header?: Row; above?: Row; body: Row[] };

export interface Layout {
  sheet: Sheet;
  titles: Row[];
  tables: [Table, ...Table[]];
}

/** How far down the first header may be. */
const TITLE_ROWS = 50;
/** More rows with a date than this are the list itself, and whatever follows them is not its header. */
const DATED_TITLE_ROWS = 2;
/** Past this many, a sheet's further headers are taken to repeat the one before. */
const DIFFERENT_HEADERS = 100;

const filled = ({ cells }: Row): string[] => cells.filter(Boolean).map(textOfCell);

const namesDate = (row: Row): boolean => filled(row).some(headsDates);

const headsTimetable = (row: Row): boolean =>
  (['weekday', 'startTime'] as const).every((field) => filled(row).some((cell) => mayMean(cell, field)));

/** How many of a row's cells are headings that we know. A row with a date is no header, unless it also says "Date". */
function headingCount(row: Row, named: string[]): number {
  const cells = [...new Set(filled(row))];
  const count = cells.filter((cell) => named.some((name) => sameHeading(name, cell)) || meaningsOf(cell).length).length;
  return count && (namesDate(row) || !cells.some((cell) => isPlainlyDate(cell) || isToBeAnnounced(cell))) ? count : 0;
}

/** The place of the header among `rows`, and of the first row below it. */
function findHeader(rows: Row[], named: string[]): [header: number | undefined, body: number] {
  const top = rows.slice(0, TITLE_ROWS);
  const isDated = (row?: Row): boolean => Boolean(row && filled(row).length > 1 && filled(row).some(mayBeDate));
  // The header is the row with the most known headings above the list. A shorter dated row may be "Last updated".
  let header = -1;
  let most = 1;
  let datedRows = 0;
  for (const [index, row] of top.entries()) {
    if (isDated(row) && (++datedRows > DATED_TITLE_ROWS || (header >= 0 && filled(row).length >= most))) break;
    const count = headingCount(row, named);
    if (count > most) [header, most] = [index, count];
  }
  // Under rows with dates, a row such as "Race, Track" is an undated event unless it heads a date column.
  const found = top[header];
  if (found && (namesDate(found) || !top.slice(0, header).some(isDated) || named.length)) return [header, header + 1];

  // Headings in a language that we do not know stand right above the first date, and have no date of their own.
  const first = top.findIndex(isDated);
  const dateColumn = top[first]?.cells.findIndex((cell) => mayBeDate(textOfCell(cell))) ?? 0;
  const isWide = (row: Row): boolean => filled(row).length > 1;
  const headed = top.slice(0, first).findIndex((row) => isWide(row) && headsDates(row.cells[dateColumn] ?? ''));
  if (first > 0 && headed >= 0) return [headed, headed + 1];
  const above =
    first < 0
      ? top.findIndex(isWide)
      : top.slice(0, first).findLastIndex((row) => isWide(row) && !isToBeAnnounced(row.cells[dateColumn] ?? ''));
  const candidate = top[above];
  const isHeader = candidate?.cells[dateColumn] && !/\p{Nd}/u.test(candidate.cells[dateColumn]);
  // The first line of a timetable, or of a round's matches, is no header either.
  const isEntry = first < 0 && candidate?.cells.some((cell) => isClock(cell) || /^vs?$|^\d\d?:\d\d/.test(cell));
  return isHeader && !isEntry ? [above, above + 1] : [undefined, Math.max(0, top.findIndex(isWide))];
}

/** Whether `row` goes on with the header above it: units, or the parts of a heading such as "Start". */
function continuesHeader(row: Row | undefined, header: Row): row is Row {
  const isUnit = (cell: string): boolean => {
    const word = cell.replace(/^[([]|[)\]]$/g, '');
    return (
      Boolean(distanceUnitOf(word)) ||
      /^(-|ft|feet|°|deg(rees)?|\p{Sc}|EUR|GBP|USD|CHF|[dmytjah]{1,4}([-./:][dmytja]{1,4}){1,2})$/iu.test(word)
    );
  };
  const isPart = (cell: string, index: number): boolean =>
    !cell || cell === header.cells[index] || isUnit(cell) || meaningsOf(cell).length > 0;
  return Boolean(row?.cells.every(isPart) && (filled(row).length > 1 || filled(row).every(isUnit)));
}

function joinHeadings(upper: string[], lower: string[]): string[] {
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, index) => {
    const [above = '', below = ''] = [upper[index], lower[index]];
    if (!above || !below || above === below || below === '-') return above || below;
    // A merged heading is written once, over the first of its parts.
    return meaningsOf(`${above} ${below}`).length || !meaningsOf(below).length ? `${above} (${below})` : below;
  });
}

function tableWith(headings: string[], rows: Row[], option: ReadOptions['columns'], header?: Row): Table {
  const columns = assignColumns(headings, rows, option);
  checkSize(0, 0, columns.length * rows.length);
  const byField = new Map<Field, Column[]>();
  for (const column of columns) for (const field of fieldsOf(column)) appendTo(byField, field, column);
  return { header, columns, byField, rows };
}

function tableAt({ header, above, body }: Section, option: ReadOptions['columns']): Table {
  let headings = header?.cells ?? [];
  let rows = body;
  if (header && continuesHeader(body[0], header))
    [headings, rows] = [joinHeadings(headings, body[0].cells), body.slice(1)];
  else if (above && above.number + 1 === header?.number && filled(above).length > 1) {
    headings = headings.map((heading, index) => heading || (above.cells[index] ?? ''));
  }
  return tableWith(headings, rows, option, header);
}

/** Splits a sheet into its title rows and its tables. */
export function findTables(sheet: Sheet, chosen: ReadOptions['columns']): Layout {
  const { rows, hiddenColumns, addedColumns } = sheet;
  const option = addedColumns ? { ...addedColumns, ...chosen } : chosen;
  if (sheet.isRecords)
    return {
      sheet,
      titles: [],
      tables: [{ ...tableWith(rows[0]?.cells ?? [], rows.slice(1), option, rows[0]), isRecords: true }],
    };
  const named = Object.values(option ?? {}).filter((wanted) => typeof wanted === 'string');
  const [headerIndex, bodyIndex] = findHeader(rows, named);
  const titles = rows.slice(0, headerIndex ?? bodyIndex);
  const first: Section = { header: rows[headerIndex ?? -1], above: titles.at(-1), body: [] };
  const others: Section[] = [];
  const keyOf = (row?: Row): string => row?.cells.join('\t').trimEnd().toLowerCase() ?? '';
  for (const row of rows.slice(bodyIndex)) {
    const { header, body } = others.at(-1) ?? first;
    const above = body.at(-1);
    const isWordsOnly = !row.cells.some((cell) => /^\d|\d\d/.test(cell) && !/\p{L} \(?20\d\d\)?$/u.test(cell));
    const isRepeat = isWordsOnly && keyOf(row) === keyOf(header);
    const mayBeHeader = isWordsOnly && !isRepeat && above && others.length + 1 < DIFFERENT_HEADERS;
    const isHeader = mayBeHeader && (namesDate(row) || headsTimetable(row)) && headingCount(row, named) > 1;
    if ((isHeader || isRepeat) && above) above.isCaption = filled(above).length === 1;
    if (isHeader) others.push({ header: row, body: [] });
    else if (!isRepeat) body.push(row);
  }
  const tableOf = (section: Section): Table => ({ ...tableAt(section, option), hiddenColumns });
  return { sheet, titles, tables: [tableOf(first), ...others.map(tableOf)] };
}
