// Finds the cell that each problem and each unclear town is about.
import { oneLine } from '../../../formats/table/cell-text.js';
import type { TableAsRead, TableColumn } from '../../../model/listing.js';
import { appendTo } from '../../../model/maps.js';
import { CELL_NOTES, type Problem } from '../../../model/problems.js';

export type RowAsRead = TableAsRead['rows'][number];

export interface Cell {
  table: TableAsRead;
  row: RowAsRead;
  column: TableColumn;
  text: string;
}

const PLACE_FIELDS = /^(city|location|address)$/;

const cellAt = (table: TableAsRead, row: RowAsRead, column: TableColumn): Cell => ({
  table,
  row,
  column,
  text: row.cells[column.number - 1] ?? '',
});

/** The fields whose column a problem is likely about, where its reader does not say. */
function fieldsOf(problem: Problem, row: RowAsRead): (string | undefined)[] {
  const { code, where } = problem;
  if (code === 'invalid-repeat') return ['repeats', 'startDate', 'weekday', 'name'];
  if (/date|year/.test(CELL_NOTES.get(problem)?.fault ?? '') || /date|year/.test(code))
    return ['startDate', 'day', 'name'];
  // The model's own checks add the field: `row 4.endDate`.
  return [/\w+/.exec(where.slice(row.where.length))?.[0], 'name'];
}

/** Of the rows that one row of a grid gave, the first that has what `message` quotes. */
function quotedAmong(rows: RowAsRead[], message: string): RowAsRead | undefined {
  const [, quote = ''] = /"([^"]+)"/.exec(message) ?? [];
  const textOf = ({ cells }: RowAsRead): string => oneLine(cells.join(' '));
  return rows.find(({ cells }) => cells.includes(quote)) ?? rows.find((row) => textOf(row).includes(quote)) ?? rows[0];
}

/** Problems that are about no one row are not in it. */
export function cellsOfProblems(tables: TableAsRead[], problems: Problem[]): Map<Problem, Cell> {
  const rowsAt = new Map<string, RowAsRead[]>();
  const tableOf = new Map(tables.flatMap((table) => table.rows.map((row) => [row, table] as const)));
  for (const row of tableOf.keys()) appendTo(rowsAt, row.where, row);
  const cells = new Map<Problem, Cell>();
  for (const problem of problems) {
    const rows = rowsAt.get(problem.where) ?? rowsAt.get(problem.where.replace(/(?<=row \d+|\])\..*/, ''));
    const row = rows && quotedAmong(rows, problem.message);
    const table = row && tableOf.get(row);
    if (!table) continue;
    const [first] = table.columns;
    const own = table.columns[(CELL_NOTES.get(problem)?.column ?? 0) - 1];
    const likely = fieldsOf(problem, row).map(
      (wanted) => wanted && table.columns.find(({ field }) => field === wanted),
    );
    const column = own ?? likely.find((one): one is TableColumn => Boolean(one)) ?? first;
    if (column) cells.set(problem, cellAt(table, row, column));
  }
  return cells;
}

/** The cells of published rows under the columns whose field matches. */
export const cellsUnder = (tables: TableAsRead[], fields: RegExp): Cell[] =>
  tables.flatMap((table) => {
    const columns = table.columns.filter(({ field = '' }) => fields.test(field));
    return table.rows.flatMap((row) => (row.isWithheld ? [] : columns.map((column) => cellAt(table, row, column))));
  });

export function cellsOfPlaces(tables: TableAsRead[], places: string[]): Cell[] {
  const wanted = new Set(places);
  return wanted.size ? cellsUnder(tables, PLACE_FIELDS).filter(({ text }) => wanted.has(oneLine(text))) : [];
}
