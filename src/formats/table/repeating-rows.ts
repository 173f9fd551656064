// Which rows of a sheet repeat, and what becomes of one that only seems to.

import { weekdayOf } from '../../model/dates.js';
import { MAX_REPEATING_ROWS } from '../../model/limits.js';
import { appendTo } from '../../model/maps.js';
import { addProblem, CELL_NOTES, RacekitError, type Problem } from '../../model/problems.js';
import { skipsDays } from '../repeats/pattern.js';
import { monthsIn } from '../repeats/periods.js';
import { dayNamedBy, readWrittenDate } from '../text/dates.js';
import { oneLine } from './cell-text.js';
import { answerOf } from './cell-words.js';
import { soundsLikeRepeat } from './column-content.js';
import type { EventRow } from './event-rows.js';
import { guessesIn } from './repeat-guesses.js';
import { endsRepeat, isSaidToRepeat, repeatOf, saysNever, type RepeatFault, type WrittenRepeat } from './row-repeat.js';
import type { RowDates } from './row-timing.js';
import { isFirstTime } from './said-once.js';
import { hasDateColumn } from './tables.js';
import { isTerm } from './when-columns.js';

const saysYes = ({ values }: EventRow): boolean => answerOf(values.repeats ?? '') === 'yes';

export function reportRepeat({ where }: EventRow, { text, fault, key }: RepeatFault, problems: Problem[]): void {
  if (key && !isFirstTime(problems, key)) return;
  const quoted = oneLine(text.length > 80 ? `${text.slice(0, 80)}…` : text);
  addProblem(problems, 'invalid-repeat', `"${quoted}" ${fault}`, where);
}

/** Keeps an end date from being read as the end of one long event. It shows as text unless the repeat uses it. */
function takeEnding({ values }: EventRow): void {
  values.repeatUntil ??= values.endDate;
  delete values.endDate;
}

/** Leaves a row with its first date alone, or with its words in place of a date. */
export function giveUp(eventRow: EventRow, { text, fault }: RepeatFault, problems: Problem[]): void {
  const outcome = eventRow.dateText ? 'Only its first date is shown.' : 'It is shown without a date.';
  reportRepeat(eventRow, { text, fault: `${fault} ${outcome}` }, problems);
  if (!eventRow.dateText) eventRow.values.dateText ??= text.slice(0, 100);
  takeEnding(eventRow);
}

function isRepeat(eventRow: EventRow, written: WrittenRepeat, isTimetable: boolean): boolean {
  const { how, isBare } = written;
  // A heading's months do not make a weekend's race weekly.
  const period = written.periodText ? undefined : written.period;
  if (isSaidToRepeat(eventRow) || isTerm(eventRow)) return true;
  // That a race is annual does not say on which day it will be next year.
  if ('unit' in how && how.unit === 'year') return false;
  if ('unit' in how && skipsDays(how) && (!dayNamedBy(eventRow.dateText) || eventRow.values.endDate)) return true;
  // "Sat-Sun, June" may be one weekend that is still to be chosen.
  return !isBare || (period ? period.from !== period.until || ('unit' in how && how.weekdays.length > 3) : isTimetable);
}

/** Leaves the cells that are read as dates with nothing but dates. */
function takeWords(eventRow: EventRow, written: WrittenRepeat): void {
  // A term need not start on its weekday.
  if (isTerm(eventRow)) delete eventRow.values.weekday;
  if (endsRepeat(eventRow)) takeEnding(eventRow);
  if (dayNamedBy(eventRow.dateText)) return;
  const { from = '' } = written.period ?? {};
  // A heading's days hold in every year, unless they have one.
  written.startsInWords = Boolean(written.periodText ? dayNamedBy(from)?.year : dayNamedBy(from));
  eventRow.dateText = written.startsInWords ? from : '';
  delete eventRow.values.weekday;
}

/** `1 October - 15 March` beside a weekday, in a column that was only taken for dates. It counts as a heading would. */
function hasSeasonForDate(eventRow: EventRow): boolean {
  const { values, dateText, table } = eventRow;
  const isGuessed = table.byField.get('startDate')?.[0]?.isGuessed;
  if (!isGuessed || !values.weekday || values.repeats || dayNamedBy(dateText)?.year || isTerm(eventRow)) return false;
  return monthsIn({ from: dateText, until: dateText }) > 1;
}

/** That a row has no date was said before its weekday was known to repeat. */
function withdrawMissingDates(repeating: EventRow[], problems: Problem[]): void {
  const places = new Set(repeating.map(({ where }) => where));
  const kept = problems.filter((problem) => !places.has(problem.where) || CELL_NOTES.get(problem)?.fault !== 'no-date');
  problems.splice(0, Infinity, ...kept);
}

export function findRepeats(eventRows: EventRow[], problems: Problem[]): Map<EventRow, WrittenRepeat> {
  for (const eventRow of eventRows) {
    const { values, table } = eventRow;
    // A column of repeats with a few dates among them is the date column.
    if (!hasDateColumn(table) && dayNamedBy(values.repeats ?? ''))
      [eventRow.dateText, values.repeats] = [values.repeats ?? '', undefined];
    if (isSaidToRepeat(eventRow) && saysNever(values.repeats ?? '')) delete values.repeats;
  }
  const seasonal = new Set(eventRows.filter(hasSeasonForDate));
  for (const eventRow of seasonal) [eventRow.dateText, eventRow.title] = ['', eventRow.dateText];
  const isTimetable = !eventRows.some(({ dateText }) => dayNamedBy(dateText));
  // "Repeats: yes" is true of rows that list each date.
  const marked = eventRows.filter(saysYes).map(({ values }) => values.name);
  const listsDates = new Set(marked).size < marked.length;
  const found = new Map<EventRow, WrittenRepeat>();
  for (const eventRow of eventRows) {
    const { values, table, dateText } = eventRow;
    const written = repeatOf(eventRow);
    if (written && 'fault' in written) {
      const isListed = listsDates && saysYes(eventRow);
      const isMeant = isSaidToRepeat(eventRow) || !hasDateColumn(table) || (values.repeats && endsRepeat(eventRow));
      const isInWords = !readWrittenDate(dateText) && soundsLikeRepeat(dateText);
      if (isInWords) eventRow.dateText = '';
      if (isInWords || (isMeant && !isListed)) giveUp(eventRow, written, problems);
    } else if (written && isRepeat(eventRow, written, isTimetable || seasonal.has(eventRow))) {
      if (found.set(eventRow, written).size > MAX_REPEATING_ROWS) {
        throw new RacekitError('limit-exceeded', `More than ${MAX_REPEATING_ROWS} rows repeat (MAX_REPEATING_ROWS).`);
      }
      for (const guess of guessesIn(eventRow, written, isTimetable)) reportRepeat(eventRow, guess, problems);
      takeWords(eventRow, written);
    }
  }
  withdrawMissingDates([...found.keys()], problems);
  return found;
}

/** Rows that say "Weekly" on each of their dates have listed them all, and each would otherwise give the others again. */
export function withoutListed<Row extends { eventRow: EventRow; written: WrittenRepeat; own: RowDates }>(
  rows: Row[],
  problems: Problem[],
): Row[] {
  const alike = new Map<string, Row[]>();
  for (const row of rows) {
    const { eventRow, written, own } = row;
    const { name, startTime, location, city } = eventRow.values;
    const { how, text, ending, period } = written;
    const { start, time } = own.startDate ?? {};
    const hasCount = 'unit' in how ? (ending?.times ?? ending?.weeks ?? period) : how.count;
    if (!start || hasCount) continue;
    const isWeekly =
      'unit' in how ? how.unit === 'week' && !how.weekdays.length : how.frequency === 'WEEKLY' && !how.BYDAY;
    const end = own.endDate?.start === start ? undefined : (own.endDate?.start ?? own.startDate?.end);
    appendTo(
      alike,
      JSON.stringify([name, startTime, time, location, city, text, ending, end, isWeekly && weekdayOf(start)]),
      row,
    );
  }
  const lists = [...alike.values()].filter((list) => new Set(list.map(({ own }) => own.startDate?.start)).size > 1);
  for (const [first, second] of lists) {
    const fault = `is also in ${second?.eventRow.where}, so the rows are taken to list every date. To have the dates worked out, keep only the first.`;
    if (first && isSaidToRepeat(first.eventRow))
      reportRepeat(first.eventRow, { text: first.written.text, fault }, problems);
  }
  const listed = new Set(lists.flat());
  return rows.filter((row) => !listed.has(row));
}
