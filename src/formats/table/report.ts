// What the owner is told about the way a sheet was read.

import type { Problem } from '../../model/problems.js';
import type { Column } from './column.js';
import type { Table } from './tables.js';

const UNIT_NAMES = { km: 'kilometres', mi: 'miles', m: 'metres', yd: 'yards', ft: 'feet' };

function describeColumn({ label, field, language, isGuessed, unit }: Column): string {
  const remarks = [language, unit && `in ${UNIT_NAMES[unit]}`, isGuessed && 'by its content'].filter(Boolean);
  return `${label} → ${field ?? 'details'}${remarks.length ? ` (${remarks.join(', ')})` : ''}`;
}

export function describeTable({ header, columns, byField, rows, hiddenColumns }: Table): Record<string, string> {
  const isShown = ({ index }: Column): boolean => !hiddenColumns?.has(index) && rows.some(({ cells }) => cells[index]);
  const used = columns.filter((column) => column.field ?? isShown(column));
  const namesake = byField.has('homeTeam') || byField.has('opponent') ? 'teams' : 'place or title';
  return {
    Header: header ? `row ${header.number}` : 'none',
    Columns: used.map(describeColumn).join('; '),
    ...(!byField.has('name') && { Names: `there is no name column, so each event is named after its ${namesake}` }),
  };
}

/** Problems arise in several passes over a sheet, but the owner reads it from the top. */
export function sortByRow(problems: Problem[]): Problem[] {
  const rowOf = ({ code, where }: Problem): number =>
    code === 'too-many-problems' ? Infinity : Number(/row (\d+)[^"]*$/.exec(where)?.[1]);
  return problems.sort((a, b) => rowOf(a) - rowOf(b));
}
