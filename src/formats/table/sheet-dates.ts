import type { ReadOptions } from '../../model/listing.js';
import { addProblem, RacekitError, type Problem } from '../../model/problems.js';
import { ORDER_NAMES, readDateColumn, type DateColumn } from '../text/date-column.js';
import type { DateCell } from '../text/date-order.js';
import type { YearHint } from '../text/date-years.js';
import { oneLine } from './cell-text.js';
import type { Column } from './column.js';
import type { EventRow } from './event-rows.js';
import { withInferredYears } from './inferred-years.js';
import type { DateField, RowDates } from './row-timing.js';

export const OTHER_DATES: DateField[] = [
  'endDate',
  'registrationOpens',
  'registrationCloses',
  'previousStartDate',
  'publishAfter',
];

const columnOf = (eventRow: EventRow | undefined, field: DateField): Column | undefined =>
  (eventRow?.table.byField.get(field) ?? eventRow?.table.byField.get('day'))?.[0];

/** The order that a heading such as `Date (dd/mm/yyyy)` or `Datum (TT.MM.)` spells out. */
function orderInHeading(label: string): DateColumn['order'] {
  const reason = `as the heading "${label}" says`;
  if (/\b(dd?|tt|jj|gg)[-/.]mm?\b/i.test(label)) return { value: 'dmy', reason };
  return /(?<![-/.])\bmm?[-/.]dd?\b/i.test(label) ? { value: 'mdy', reason } : undefined;
}

/** A database writes a plain day as its midnight, and no race starts then without ending later. */
function dropMidnights({ startDate, endDate }: RowDates, hasTimes: boolean): void {
  const dates = [startDate, endDate].filter((date) => date?.time);
  if (hasTimes || dates.some((date) => date?.time?.start !== '00:00' || date.time.end)) return;
  for (const date of dates) delete date?.time;
}

/** What bears on a sheet's dates from outside their own columns. */
interface DateContext {
  yearHint?: YearHint;
  /** The year in the file's name, which is only a hint. */
  fileHint?: YearHint;
  isRecords?: boolean;
  /** Dates in other cells, which may settle the order of day and month. */
  moreDates?: DateCell[];
}

/**
 * The dates of each row, or undefined for one whose start cannot be read. Where most dates lack a year or a
 * clear order, a calendar of the few rows left would mislead, so the whole sheet is refused.
 */
export function readSheetDates(
  eventRows: EventRow[],
  { yearHint: titleHint, fileHint, isRecords, moreDates = [] }: DateContext,
  options: ReadOptions,
  problems: Problem[],
): { dates: (RowDates | undefined)[]; order: DateColumn['order']; understood: Record<string, string> } {
  const hintOf = (eventRow: EventRow): YearHint | undefined =>
    eventRow.yearHint ?? (options.year ? undefined : titleHint);
  const startCells = eventRows.map((eventRow) => ({
    text: eventRow.dateText,
    where: eventRow.where,
    yearHint: hintOf(eventRow),
    weekday: eventRow.values.weekday,
  }));
  const startHeading = orderInHeading(columnOf(eventRows[0], 'startDate')?.label ?? '');
  let starts = readDateColumn(startCells, options, startHeading);
  const readOther = (field: DateField): DateColumn => {
    const hints = new Map<string, YearHint>();
    const cells = eventRows.map(({ values, where }, index) => {
      const year = starts.dates[index]?.start?.slice(0, 4);
      if (year && !hints.has(year)) hints.set(year, { year: Number(year), source: 'the start date', isExact: true });
      return { text: oneLine(values[field] ?? ''), where, yearHint: hints.get(year ?? '') };
    });
    return readDateColumn(cells, options, starts.order);
  };
  const present = OTHER_DATES.filter((field) => eventRows.some(({ values }) => values[field]));
  if (!starts.order && starts.dates.some(({ problem }) => problem?.code === 'ambiguous-date')) {
    const order = present.map((field) => readOther(field).order).find(Boolean) ?? readDateColumn(moreDates).order;
    if (order) starts = readDateColumn(startCells, options, order);
  }

  if (!options.year) starts = withInferredYears(startCells, eventRows, starts, options, fileHint);

  const unsettled = starts.dates.flatMap(({ problem }) =>
    problem && /ambiguous-date|missing-year/.test(problem.code) ? [problem] : [],
  );
  if (unsettled[0] && unsettled.length >= starts.dates.filter(({ start }) => start).length) {
    throw new RacekitError(unsettled[0].code, `In ${unsettled[0].where}, ${unsettled[0].message}`);
  }
  if (starts.yearGuess) addProblem(problems, starts.yearGuess.code, starts.yearGuess.message, starts.yearGuess.where);
  const others = present.map((field) => [field, readOther(field).dates] as const);
  const hasTimes = !isRecords && starts.dates.some(({ time }) => time && time.start !== '00:00');
  const dates = eventRows.map((eventRow, index) => {
    const row: RowDates = { startDate: starts.dates[index] };
    const start = row.startDate?.start ?? '';
    for (const [field, column] of others) {
      const date = (row[field] = column[index]);
      // Without a year of its own, an end is after the start and a deadline before it.
      const step =
        field === 'endDate' ? Number((date?.start ?? start) < start) : -Number((date?.start ?? start) > start);
      const isNear = Math.abs(Number(date?.start?.slice(5, 7)) - Number(start.slice(5, 7))) > 5;
      if (date?.start && date.isYearImplied && step && isNear)
        date.start = `${Number(start.slice(0, 4)) + step}${date.start.slice(4)}`;
    }
    for (const [field, { problem, start: day }] of Object.entries(row)) {
      // A deadline is often in words, which are shown as they are.
      if (!problem || (field.startsWith('registration') && !/\d/.test(eventRow.values[field as DateField] ?? '')))
        continue;
      const isLeftOut = field === 'startDate' && !day;
      const column = columnOf(eventRow, field as DateField);
      addProblem(
        problems,
        problem.code,
        `${isLeftOut ? 'Left out: under' : 'Under'} "${column?.label ?? ''}", ${problem.message}`,
        eventRow.where,
        { column: column && column.index + 1, isLeftOut },
      );
    }
    dropMidnights(row, hasTimes);
    return row.startDate?.problem && !start ? undefined : row;
  });

  const understood: Record<string, string> = {};
  if (starts.order) understood['Date order'] = `${ORDER_NAMES[starts.order.value]}, ${starts.order.reason}`;
  if (starts.yearSources.length) understood.Year = `from ${starts.yearSources.slice(0, 5).join(', ')}`;
  return { dates, order: starts.order, understood };
}
