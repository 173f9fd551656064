// Makes a list of a table that has several events in a row. It loads only for a table that may be such a grid.

import { MAX_TIMETABLE_LENGTH } from '../../model/limits.js';
import type { ReadOptions } from '../../model/listing.js';
import { mayMean, meaningsOf, sameHeading } from '../table/headings.js';
import { isWide, type Row, type Sheet } from '../table/sheet.js';
import { gateOf } from '../table/withholding-words.js';
import { unfoldCrossTable } from './cross-table.js';
import { withDateColumn } from './date-column.js';
import { unfoldMonths } from './month-pages.js';
import { unfoldPairings } from './pairings.js';
import { stackLists } from './side-by-side.js';
import { unfoldTeams } from './teams.js';
import { unfoldTimetable } from './timetable.js';
import { transpose } from './transpose.js';
import type { Above } from './unpivot.js';
import { unfoldWeeks } from './weeks.js';

/** How many rows with several cells may be titles above the header. */
const TITLE_ROWS = 3;

/** How far down a hidden column's heading is looked for. */
const HEADER_ROWS = 50;

const LONGEST_TEXT_ABOVE = 300;

const isSmall = (rows: Row[]): boolean =>
  rows.reduce((sum, { cells }) => sum + cells.join().length, 0) <= MAX_TIMETABLE_LENGTH;

/** A column's number, or a heading that the list lacks, means the column as it stands in the file. */
function fitsOptions([header]: Row[], written: Row, { columns = {}, withhold = [] }: ReadOptions): boolean {
  const isIn = (row: Row | undefined, name: string): boolean =>
    row?.cells.some((cell) => sameHeading(cell, name)) ?? false;
  const names = [...Object.values(columns), ...withhold].map(String);
  return !names.some((name) => /^\d+$/.test(name) || (isIn(written, name) && !isIn(header, name)));
}

type Unfold = (header: Row, body: Row[], above: Above) => Row[] | undefined;

const WAYS = {
  dated: [unfoldMonths, unfoldCrossTable, transpose, stackLists, unfoldTeams, unfoldPairings, unfoldWeeks],
  undated: [unfoldMonths, stackLists, unfoldTimetable],
} satisfies Record<string, Unfold[]>;

function listOf({ rows, name, textAbove }: Sheet, kind: keyof typeof WAYS, options: ReadOptions): Row[] | undefined {
  if (kind === 'undated' && !isSmall(rows)) return undefined;
  for (const header of rows.filter(isWide).slice(0, TITLE_ROWS)) {
    const at = rows.indexOf(header);
    const body = rows.slice(at + 1).filter(({ cells }) => cells.join() !== header.cells.join());
    const text = [name, textAbove, ...rows.slice(0, at).flatMap(({ cells }) => cells)]
      .join(' ')
      .slice(-LONGEST_TEXT_ABOVE);
    const list = WAYS[kind].reduce<Row[] | undefined>(
      (found, way: Unfold) => found ?? way(header, body, { row: rows[at - 1], text }),
      undefined,
    );
    if (list) {
      // Captions right above the header no longer stand over their columns.
      const titles = rows.slice(0, at).filter((row, index) => index < at - 1 || !isWide(row));
      return fitsOptions(list, header, options) ? [...titles, ...list] : undefined;
    }
    // That was the header of a list, and the rows below it are no headers.
    if (header.cells.filter((heading) => meaningsOf(heading).length).length > 1) break;
  }
  // Joining a date's parts moves no column, but the owner may have named them.
  const namesParts = Boolean(options.columns?.day ?? options.columns?.month);
  return kind === 'undated' && !namesParts ? withDateColumn(rows) : undefined;
}

const saysWhatShows = (heading: string): unknown =>
  gateOf(heading) ?? mayMean(heading, 'private', 'publishAfter', 'editionStatus', 'cancelled', 'id');

/** The rows as they are, where they are no grid. A list has none of the `hidden` columns, so none may be needed. */
export function unfold(sheet: Sheet, kind: keyof typeof WAYS, options: ReadOptions): Row[] {
  const { rows, hiddenRows, hiddenColumns: hidden = new Set() } = sheet;
  const hiddenTop = rows.slice(0, HEADER_ROWS).flatMap(({ cells }) => cells.filter((_, index) => hidden.has(index)));
  if (hiddenTop.some(saysWhatShows)) return rows;
  const shown = hidden.size
    ? rows.map((row) => ({ ...row, cells: row.cells.map((cell, index) => (hidden.has(index) ? '' : cell)) }))
    : rows;
  const marked = hiddenRows?.size ? shown.map((row) => ({ ...row, isHidden: hiddenRows.has(row.number) })) : shown;
  return listOf({ ...sheet, rows: marked }, kind, options) ?? rows;
}
