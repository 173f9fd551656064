// The sheet as it was understood.
import { html, nothing, type TemplateResult } from 'lit';
import { formatDay } from '../../../i18n/format.js';
import type { Locale } from '../../../i18n/locale.js';
import { addDays } from '../../../model/dates.js';
import type { TableAsRead, TableColumn } from '../../../model/listing.js';
import { appendTo } from '../../../model/maps.js';
import { CELL_NOTES } from '../../../model/problems.js';
import { renderShowMore } from '../controls/controls.js';
import type { Reading } from '../reading/reading.js';
import type { Session } from '../state/session.js';
import { cellsOfPlaces, cellsOfProblems, type RowAsRead } from './cell-notes.js';
import { headingOf, renderColumnMenu } from './column-menu.js';
import { problemText } from './problem-text.js';
import { unansweredTowns } from './questions/town-questions.js';
import { rowNumber } from './row-names.js';

/** Of each table at first: its top, and the rows that need a look. */
const FIRST_ROWS = 4;
const FIRST_MARKED_ROWS = 12;
const MOST_ROWS = 500;
const MOST_TABLES = 20;
const LONGEST_CELL = 24;
const A_SUNDAY = '2023-01-01';

interface Note {
  column: TableColumn;
  text: string;
  kind: 'fault' | 'doubt';
}

function notesOf(session: Session, reading: Reading): Map<RowAsRead, Note[]> {
  const { locale } = session.state;
  const notes = new Map<RowAsRead, Note[]>();
  for (const [problem, { row, column, text }] of cellsOfProblems(reading.tables, reading.problems)) {
    const kind = CELL_NOTES.get(problem)?.isLeftOut ? 'fault' : 'doubt';
    appendTo(notes, row, { column, kind, text: problemText(locale, problem, text) });
  }
  const towns = unansweredTowns(session.state).map(({ text }) => text);
  for (const { row, column } of cellsOfPlaces(reading.tables, towns)) {
    appendTo(notes, row, { column, kind: 'doubt', text: locale.msg('Not on the map', { id: 'builder.cell.town' }) });
  }
  return notes;
}

function rowsToShow({ rows }: TableAsRead, notes: Map<RowAsRead, Note[]>, showsAll: boolean): RowAsRead[] {
  const marked = [...rows.filter((row) => notes.has(row)), ...rows.filter((row) => row.isWithheld)];
  const [top, others] = showsAll ? [MOST_ROWS, MOST_ROWS] : [FIRST_ROWS, FIRST_MARKED_ROWS];
  const shown = new Set([...rows.slice(0, top), ...marked.slice(0, others)]);
  return rows.filter((row) => shown.has(row));
}

function renderCell(locale: Locale, row: RowAsRead, column: TableColumn, rowNotes: Note[] = []): TemplateResult {
  const text = row.cells[column.number - 1] ?? '';
  const weekday = column.field === 'startDate' && row.onWeekday;
  const notes = rowNotes.filter((note) => note.column === column);
  const kind = notes.find((note) => note.kind === 'fault')?.kind ?? notes[0]?.kind ?? '';
  return html`<td class="${kind} ${row.isWithheld || column.isWithheld ? 'withheld' : ''}">
    ${text.length > LONGEST_CELL ? html`<bdi title=${text}>${text.slice(0, LONGEST_CELL)}…</bdi>` : html`<bdi>${text}</bdi>`}
    ${weekday ? html`· ${formatDay(locale, addDays(A_SUNDAY, weekday), { weekday: 'short' })}` : nothing}
    ${notes.map((note) => html`<small>${note.text}</small>`)}
  </td>`;
}

function renderTable(
  session: Session,
  table: TableAsRead,
  rows: RowAsRead[],
  notes: Map<RowAsRead, Note[]>,
): TemplateResult {
  const { locale, reading } = session.state;
  const { msg } = locale;
  const { columns, sheetName } = table;
  const hasSiblings = reading?.tables.some((other) => other.sheetName !== sheetName);
  const notPublished = msg('Left out of the calendar', { id: 'builder.withheld' });
  return html`<table>
    ${
      hasSiblings
        ? html`<caption>
            <bdi>${sheetName}</bdi>
          </caption>`
        : nothing
    }
    <thead>
      <tr class="menus">
        <td></td>
        ${columns.map((column) => html`<td>${renderColumnMenu(session, column, columns)}</td>`)}
      </tr>
      <tr>
        <td></td>
        ${columns.map(
          (column) =>
            html`<th scope="col" class=${column.isWithheld ? 'withheld' : ''}>
              <bdi>${headingOf(locale, column)}</bdi>
            </th>`,
        )}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        (row) =>
          html`<tr title=${row.isWithheld ? notPublished : nothing}>
            <th scope="row">
              ${rowNumber(locale, row)} ${row.isWithheld ? html`<span class="unseen">${notPublished}</span>` : nothing}
            </th>
            ${columns.map((column) => renderCell(locale, row, column, notes.get(row)))}
          </tr>`,
      )}
    </tbody>
  </table>`;
}

export function renderSheet(session: Session, reading: Reading): unknown {
  if (!reading.tables.length) return nothing;
  const { locale, showsAllRows = false } = session.state;
  const { msg } = locale;
  const notes = notesOf(session, reading);
  const tables = reading.tables
    .slice(0, MOST_TABLES)
    .map((table) => ({ table, rows: rowsToShow(table, notes, showsAllRows) }));
  const canToggle = showsAllRows || tables.some(({ table, rows }) => rows.length < table.rows.length);
  return html`<div class="sheet" role="group" tabindex="0" aria-label=${msg('Columns', { id: 'builder.columns' })}>
      ${tables.map(({ table, rows }) => renderTable(session, table, rows, notes))}
    </div>
    ${canToggle ? renderShowMore(locale, showsAllRows, (all) => session.set({ showsAllRows: all })) : nothing}`;
}
