// What must not be published is taken out of a sheet before the sheet is read, so that no field, guess or problem can
// come from it.

import type { ReadOptions, Withheld } from '../../model/listing.js';
import { addProblem, hideQuotes, type Problem } from '../../model/problems.js';
import { listPlaces } from '../places-in-file.js';
import { Withholding } from '../withholding.js';
import { answerOf } from './cell-words.js';
import type { Column } from './column.js';
import { sameHeading } from './headings.js';
import { columnLetter, type Row, type Sheet } from './sheet.js';
import { findTables, type Layout, type Table } from './tables.js';
import { personalColumns } from './withheld-columns.js';
import { gatesOf, isPeriodHeading, type Gate } from './withheld-rows.js';

export interface PublicLayout extends Layout {
  kept: { columns: Withheld[]; gates: Gate[]; hiddenRows: Row[] };
  /** The tables before anything was taken out, and the columns that were, by the number of their header's row. */
  whole: { tables: Table[]; blanked: Map<number | undefined, Column[]> };
}

const whereIs = ({ index }: Column): string => `column ${columnLetter(index)}`;

const isChosen = ({ label, index }: Column, wanted: string | number): boolean =>
  Number(wanted) === index + 1 || sameHeading(label, String(wanted));

/** The columns that the owner names by heading or number. A row's own restriction stays, and is never shown. */
function namedColumns({ columns }: Table, withholding: Withholding): Column[] {
  return columns.filter((column) => {
    // A heading that was made of nested keys is also known by each of them.
    const names = [
      column.label,
      String(column.index + 1),
      ...(/^\S+$/.test(column.label) ? column.label.split('.') : []),
    ];
    const met = names.filter((name) => withholding.covers(name, whereIs(column)));
    return met.length && column.field !== 'private' && column.field !== 'publishAfter';
  });
}

function without(row: Row, columns: Column[]): Row {
  if (!columns.length) return row;
  const copy = { ...row, cells: [...row.cells], links: row.links && new Map(row.links) };
  for (const { index } of columns) {
    if (index < copy.cells.length) copy.cells[index] = '';
    copy.links?.delete(index);
  }
  return copy;
}

/** The tables of a sheet without the rows and the columns that are withheld. The others keep their numbers. */
export function findPublicTables(sheet: Sheet, options: ReadOptions): PublicLayout {
  const layout = findTables(sheet, options.columns);
  const withholding = new Withholding(options.withhold);
  const headers = new Set(layout.tables.map(({ header }) => header));
  const hiddenRows = sheet.rows.filter(
    (row) => sheet.hiddenRows?.has(row.number) && !headers.has(row) && !isPeriodHeading(row),
  );
  const kept: PublicLayout['kept'] = { columns: withholding.withheld, gates: [], hiddenRows };
  const blanked = new Map<number | undefined, Column[]>();
  let chosen = Object.entries(options.columns ?? {});

  for (const table of layout.tables) {
    // A column that the owner gave to a field is meant to be shown.
    const open = table.columns.filter((column) => !chosen.some(([, wanted]) => isChosen(column, wanted)));
    const [gates, personal] = [gatesOf(table, open), personalColumns(table, open)];
    kept.gates.push(...gates);
    for (const [column, why] of personal)
      kept.columns.push({ what: `"${column.label}", ${why}`, where: whereIs(column) });
    const named = namedColumns(table, withholding);
    blanked.set(table.header?.number, [...named, ...personal.keys(), ...gates.map(({ column }) => column)]);
  }
  const all = [...blanked.values()].flat();
  const whole = { tables: layout.tables, blanked };
  if (!all.length && !hiddenRows.length) return { ...layout, kept, whole };

  chosen = chosen.filter(([, wanted]) => !all.some((column) => isChosen(column, wanted)));
  const held = new Set([...hiddenRows, ...kept.gates.flatMap((gate) => gate.held)].map(({ number }) => number));
  let columns = blanked.get(undefined) ?? [];
  const rows = sheet.rows.flatMap((row) => {
    columns = blanked.get(row.number) ?? columns;
    const shown = without(row, columns);
    return held.has(row.number) || !shown.cells.some(Boolean) ? [] : [shown];
  });
  return { ...findTables({ ...sheet, rows }, Object.fromEntries(chosen)), kept, whole };
}

/** The rows that are read, and shown only later or with `includePrivate`. */
export const restrictedRows = ({ rows, byField }: Table): Row[] => {
  const columns = [...(byField.get('private') ?? []), ...(byField.get('publishAfter') ?? [])];
  return rows.filter(({ cells }) => columns.some(({ index }) => cells[index] && answerOf(cells[index]) !== 'no'));
};

/**
 * What `findPublicTables` took out. Where the owner may not have meant it, that is also a problem. The problems that
 * the sheet has so far no longer quote a row that is not public.
 */
export function reportWithheld(
  { kept, tables }: PublicLayout,
  whereOf: (row: Row) => string,
  problems: Problem[],
): Withheld[] {
  const secret = new Set(tables.flatMap(restrictedRows).map(whereOf));
  hideQuotes(problems, (where) => secret.has(where));
  const ofRows = (rows: Row[], why: string): Withheld[] =>
    rows.length
      ? [{ what: `${rows.length} ${rows.length > 1 ? 'rows' : 'row'} ${why}`, where: listPlaces(rows.map(whereOf)) }]
      : [];
  for (const { column, unclear, unticked } of kept.gates) {
    if (unticked[0]) {
      const doubt = `Rows that are blank under "${column.label}" are shown (${listPlaces(unticked.map(whereOf))}). To hold them back, write "no" there, or head the column "Approved".`;
      addProblem(problems, 'assumed-public', doubt, whereOf(unticked[0]), { column: column.index + 1 });
    }
    const message = `Held back, since the cell under "${column.label}" says neither yes nor no.`;
    for (const row of unclear)
      addProblem(problems, 'unclear-approval', message, whereOf(row), { column: column.index + 1 });
  }
  return [
    ...kept.columns,
    ...kept.gates.flatMap(({ column, held }) => ofRows(held, `that "${column.label}" holds back`)),
    ...ofRows(kept.hiddenRows, 'hidden by hand'),
  ];
}
