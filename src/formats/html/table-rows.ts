import { getOrCreate } from '../../model/maps.js';
import { absoluteUri } from '../standard-forms.js';
import type { Row } from '../table/sheet.js';
import { statusIn } from '../text/status-words.js';
import type { Cell } from './cell.js';
import type { GridRow } from './grid.js';

const STRUCK = 'It is struck through, and shows as it is. If the event is off, write "Cancelled" beside its name.';

/** A sheet's cell may hold markup, and this text does not. */
export const asCell = (text: string): string =>
  text.replace(/&(?=#?\w+;)/g, '&amp;').replace(/<(?=\/?[a-z])/gi, '&lt;');

const isHeader = (row?: GridRow): row is GridRow =>
  Boolean(row?.cells.every((cell) => cell?.isHeading) && new Set(row.cells).size > 1);

/**
 * For each column of the page, its column in the sheet. Those under one heading, and with none of their own, are one:
 * "Date" may stand over `Sat` and `14 March`.
 */
function columnsOf(rows: GridRow[]): (index: number) => number {
  const at = rows.findIndex(isHeader);
  const cells = isHeader(rows[at + 1]) ? [] : (rows[at]?.cells ?? []);
  const columns: number[] = [];
  for (const [index, cell] of cells.entries()) columns.push((columns.at(-1) ?? -1) + Number(cell !== cells[index - 1]));
  return (index) => columns[index] ?? index - columns.length + 1 + (columns.at(-1) ?? -1);
}

/** A table's rows as a sheet has them. A cell that spans rows is in each, and one that spans columns in the first. */
export function rowsOf(rows: GridRow[], baseUrl?: string): Row[] {
  const columnAt = columnsOf(rows);
  const texts = new Map<Cell, string>();
  return rows.flatMap((gridRow, at) => {
    const { number, isHidden } = gridRow;
    // "End" over "Date" and "Time" is a part of both headings.
    const isRepeated = isHeader(gridRow) && isHeader(rows[at + 1]);
    const row: Row = { number, isHidden, cells: [] };
    let isStruck = false;
    for (const [index, cell] of gridRow.cells.entries()) {
      const text = cell && (isRepeated || cell !== gridRow.cells[index - 1]) && getOrCreate(texts, cell, textOf);
      if (!text) continue;
      const column = columnAt(index);
      while (row.cells.length <= column) row.cells.push('');
      row.cells[column] = `${row.cells[column]} ${text}`.trim();
      if (cell.link) (row.links ??= new Map()).set(column, absoluteUri(cell.link, baseUrl) ?? cell.link);
      isStruck ||= cell.isStruck;
    }
    if (isStruck && !row.cells.some((text) => statusIn(text) ?? statusIn(text.split(/\s/).at(-1) ?? '')))
      row.fault = STRUCK;
    return row.cells.length ? [row] : [];
  });
}

const textOf = (cell: Cell): string => asCell(cell.text);
