import type { Origin } from '../json/find-entries.js';
import { headsDates } from '../table/headings.js';
import { checkSize, type Sheet } from '../table/sheet.js';
import { isDate } from './kinds.js';
import { isEntry, labelOf, textOf, type Entry } from './values.js';

const SAMPLE_SIZE = 50;

const isRow = (row: unknown): row is unknown[] => Array.isArray(row) && row.every((cell) => textOf(cell) !== undefined);

const isGrid = (rows: unknown): rows is unknown[][] =>
  Array.isArray(rows) &&
  rows.every(isRow) &&
  rows.slice(0, SAMPLE_SIZE).some((row) => row.length > 1 && row.some((cell) => isDate(textOf(cell))));

/** A table that is saved column by column, as R and pandas do: `{ "date": [ … ], "title": [ … ] }`. */
function fromColumns(json: Entry): Sheet | undefined {
  const columns = Object.values(json).map((column): unknown =>
    isEntry(column) && Object.keys(column).every((key) => /^\d+$/.test(key)) ? Object.values(column) : column,
  );
  const [first] = columns;
  if (
    !isRow(first) ||
    columns.length < 2 ||
    !columns.every((column): column is unknown[] => isRow(column) && column.length === first.length)
  )
    return undefined;
  checkSize(first.length, columns.length);
  const rows = first.map((_, index) => columns.map((column) => column[index]));
  if (!isGrid(rows) || !Object.keys(json).some(headsDates)) return undefined;
  return {
    rows: [
      { number: 0, where: 'the keys', cells: Object.keys(json) },
      ...rows.map((row, index) => ({ number: index + 1, where: `[${index}]`, cells: row.map(labelOf) })),
    ],
  };
}

/** A table that is saved as a list of rows, as the Google Sheets API and DataTables give it, with any `columns` beside it. */
export function findGrid(json: unknown, path: string, { whereOf }: Origin): Sheet | undefined {
  const holder = isEntry(json) ? json : { '': json };
  const [key, grid] =
    Object.entries(holder).find(([name, rows]) => /^(|values|rows|data)$/.test(name) && isGrid(rows)) ?? [];
  if (!isGrid(grid)) return fromColumns(holder);
  const header = holder.columns ?? holder.headers;
  const rows = grid.map((row, index) => ({
    number: index + 1,
    where: whereOf(row, `${path}${path && key && '.'}${key}[${index}]`),
    cells: row.map(labelOf),
  }));
  if (Array.isArray(header)) rows.unshift({ number: 0, where: 'columns', cells: header.map(labelOf) });
  checkSize(
    rows.length,
    rows.reduce((width, { cells }) => Math.max(width, cells.length), 0),
  );
  return { rows: rows.filter(({ cells }) => cells.some(Boolean)) };
}
