import { addProblem, type CellNote, type Problem } from '../../model/problems.js';
import type { YearHint } from '../text/date-years.js';
import { splitStatus, statusOf } from '../text/status-words.js';
import { isBlank, isDitto, isFormulaError, oneLine, textOfCell, withoutFormulaGuard } from './cell-text.js';
import { headingIn } from './heading-rows.js';
import type { Field, Values } from './fields.js';
import { fillSession, repeatable, writesDatesOnce } from './merged-cells.js';
import type { Period } from './periods.js';
import { isMatchTable, matchOf, nameOfMatch, type Match } from './row-match.js';
import type { Row, Sheet } from './sheet.js';
import { idOfName, standInName } from './stand-in-names.js';
import { hasDateColumn, type Table } from './tables.js';

/** A row that is an event, or one race of an event. */
export interface EventRow {
  row: Row;
  where: string;
  table: Table;
  values: Values;
  /** The date, completed from a heading or from columns for day and month. */
  dateText: string;
  yearHint?: YearHint;
  /** The nearest heading above it. */
  title?: string;
  /** A status that was written into the name or the date. */
  status?: string;
  /** It leaves its name to the row above. */
  isContinued?: boolean;
  /** The fields that are blank, and are taken from the row above although it is another event. */
  borrowed: Field[];
  /** Its date's cell has other words too. */
  hasRemark?: boolean;
  /** In a list of matches. */
  match?: Match;
}

/** Whether a row says when it repeats, and so needs no date. */
const repeats = (values: Values, table: Table): boolean =>
  Boolean(values.repeats ?? (values.weekday && !hasDateColumn(table)));

function valuesOf({ cells }: Row, { columns, byField }: Table, above?: EventRow): Values {
  const values: Values = {};
  cells.forEach((cell, index) => {
    const field = cell && columns[index]?.field;
    if (!field) return;
    // A table with edition ids was written by a program, whose ids mean exactly what they say.
    const isExact = byField.has('editionId') && /^(id|editionId|raceId|otherFields)$/.test(field);
    const text = isExact ? withoutFormulaGuard(cell) : textOfCell(cell);
    if (isExact) values[field] = text;
    else if (!isBlank(text)) values[field] ??= isDitto(text) ? repeatable(above?.values[field]) : text;
    const alsoField = columns[index]?.alsoField;
    if (alsoField && !isBlank(text)) values[alsoField] = text;
  });
  return values;
}

/** Whether a row that has no date is another event of the day `above` it. */
function isOnDayAbove({ name, startTime, repeats }: Values, table: Table, above: EventRow, match?: Match): unknown {
  if (match) return (match.name ?? match.competitors.length) && (startTime ?? writesDatesOnce(table));
  return name && name !== above.values.name && startTime && !repeats && writesDatesOnce(table);
}

function eventRowOf(row: Row, where: string, table: Table, values: Values, period: Period, above?: EventRow): EventRow {
  if (values.year) period.note(values.year, 'the year column', true);
  if (values.month) period.note(values.month, 'the month column', true);
  const [written, dateStatus] = splitStatus(values.startDate ?? values.day ?? '');
  const statusForDate = /\d/.test(written) ? undefined : statusOf(written);
  const month = /\p{L}/u.test(values.month ?? '') ? [values.month, values.year].join(' ').trim() : '';
  let dateText = statusForDate ? '' : period.complete(oneLine(written)) || month;

  const borrowed = above?.table === table ? fillSession(values, table, above.values) : [];
  const match = isMatchTable(table) ? matchOf(values, table, row) : undefined;
  if (match) {
    // Its id stays the same when its teams are filled in.
    if (values.name && match.name) values.id ??= idOfName(values.name);
    values.name = nameOfMatch(match, values, table);
  }
  if (above?.dateText && !written && !values.editionId && isOnDayAbove(values, table, above, match)) {
    dateText = repeatable(above.dateText) ?? '';
    borrowed.push('startDate');
  }

  // A merged cell is saved as one value with blanks below it.
  const isRace = values.raceName ?? values.distance ?? values.startTime ?? values.wave;
  const isContinued = !values.name;
  const isSameName = isContinued || values.name === above?.values.name;
  const isSameDay = !written || dateText === above?.dateText;
  if (above && !match?.name && isRace && isSameName && isSameDay && !values.editionId && !repeats(values, table)) {
    values.name = repeatable(above.values.name);
    values.id ??= repeatable(above.values.id);
    dateText = repeatable(above.dateText) ?? '';
  }
  if (!values.name) [values.name, values.raceName] = [values.raceName, undefined];
  if (!match) Object.assign(values, standInName(values, row, table, period.title));
  const [name, nameStatus] = splitStatus(oneLine(values.name ?? (values.editionId && values.id) ?? ''));
  values.name = name;
  // "Full" and "Virtual" may well be said of a venue.
  const venueStatus = statusOf(values.location ?? '');
  const isOff = venueStatus === 'canceled' || venueStatus === 'postponed';
  return {
    row,
    where,
    table,
    values,
    dateText,
    yearHint: period.yearHint,
    title: period.title,
    status: statusForDate ?? dateStatus ?? nameStatus ?? match?.status ?? (isOff ? venueStatus : undefined),
    isContinued,
    borrowed,
    match,
  };
}

/** What is wrong with the way a row was saved or filled in. */
function faultsOf({ row, table, values, dateText, match }: EventRow, { separator }: Sheet): [string, CellNote][] {
  const { header, columns, byField } = table;
  const faults: [string, CellNote][] = row.fault ? [[row.fault, {}]] : [];
  const failed = row.cells.findIndex(isFormulaError);
  if (failed >= 0) {
    const message = `The formula under "${columns[failed]?.label}" shows ${row.cells[failed]}, so the cell is taken as empty.`;
    faults.push([message, { column: failed + 1, fault: 'formula' }]);
  }
  if (header && separator && row.cells.slice(header.cells.length).some(Boolean)) {
    const message = `It has more cells than the header, so some may be in the wrong column. Put quotation marks around a cell that holds "${separator}".`;
    faults.push([message, { column: row.cells.length, fault: 'overlong' }]);
  }
  if (values.name && values.startTime && !values.startDate && !values.day && !dateText && !repeats(values, table)) {
    const message = 'It has a time but no date, so it shows as "to be announced". Write its date, or TBC.';
    faults.push([message, { fault: 'no-date' }]);
  }
  if (separator && /^#\p{L}/u.test(row.cells[0] ?? '') && values.name)
    faults.push([
      'It starts with #, and shows all the same. If it is not meant to, delete it.',
      { column: 1, fault: 'guess' },
    ]);
  if (!values.name) {
    const [column] = byField.get('name') ?? byField.get('location') ?? [];
    const message =
      match && !byField.has('name')
        ? 'Left out: it has no teams, and no competition to be named after.'
        : `Left out: it has no name under "${column?.label ?? 'Name'}".`;
    faults.push([message, { column: column && column.index + 1, fault: 'no-name', isLeftOut: true }]);
  }
  return faults;
}

const hasFailedFormula = ({ cells }: Row): boolean => cells.some(isFormulaError);

/** The rows of a sheet that are events, and the places of those that are headings, totals and notes. */
export function findEventRows(
  sheet: Sheet,
  tables: Table[],
  period: Period,
  whereOf: (row: Row) => string,
  problems: Problem[],
): { eventRows: EventRow[]; skipped: string[] } {
  const eventRows: EventRow[] = [];
  const skipped: string[] = [];
  for (const table of tables) {
    for (const row of table.rows) {
      const [where, above] = [whereOf(row), sheet.isRecords ? undefined : eventRows.at(-1)];
      if (row.whyLeftOut) {
        addProblem(problems, 'invalid-row', `Left out: ${row.whyLeftOut}`, where, { isLeftOut: true });
        continue;
      }
      const values = valuesOf(row, table, above);
      const heading = sheet.isRecords ? undefined : headingIn(row, values, above?.values.name);
      if (heading) period.note(heading, `the heading in ${where}`);
      if (row.isCaption || heading) period.noteTitle(row);
      if (heading !== undefined) {
        skipped.push(where);
        continue;
      }
      const eventRow = eventRowOf(row, where, table, values, period, above);
      if (eventRow.match?.isBye) {
        skipped.push(where);
        continue;
      }
      for (const [message, cell] of faultsOf(eventRow, sheet))
        addProblem(problems, 'invalid-row', message, where, cell);
      if (values.name) eventRows.push(eventRow);
    }
  }
  // Formulas that fail in spare rows are usual. With nothing else, the sheet is broken and not empty.
  const failed = eventRows.length ? undefined : tables.flatMap(({ rows }) => rows).find(hasFailedFormula);
  if (failed) addProblem(problems, 'invalid-row', 'Its formulas have failed, and no row is an event.', whereOf(failed));
  return { eventRows, skipped };
}
