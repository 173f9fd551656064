import { addDays, daysBetween, weekdayOf } from '../../model/dates.js';
import type { Event } from '../../model/event.js';
import type { Timing } from '../../model/schedule.js';
import { isZone, toInstant, toWallTime } from '../../model/zones.js';
import type { SettledDate } from '../text/date-column.js';
import { readTime } from '../text/times.js';
import { answerOf } from './cell-words.js';
import { reportConflicts } from './row-conflicts.js';
import type { RaceDraft } from './row-races.js';
import type { RowReader } from './row-reader.js';
import { minutesOf, timesOf } from './row-times.js';
import { isUntilHeading, SHORTEST_TERM_DAYS } from './when-columns.js';

export type DateField =
  'startDate' | 'endDate' | 'registrationOpens' | 'registrationCloses' | 'previousStartDate' | 'publishAfter';
export type RowDates = Partial<Record<DateField, SettledDate>>;

const MINUTE_MS = 60_000;

const momentOf = (date?: SettledDate): string | undefined =>
  date?.start && date.start + (date.time ? `T${date.time.start}${date.time.zone?.replace('UTC', 'Z') ?? ''}` : '');

const zoneIn = (text: string): string | undefined => (isZone(text) ? text : readTime(`12:00:00 ${text}`)?.zone);

/** A timestamp with an offset, as the clocks of `zone` show it. */
export function inZone(date: SettledDate | undefined, zone?: string): SettledDate | undefined {
  const { start, time } = date ?? {};
  if (!start || !time?.zone || !zone || time.zone === zone || time.end) return date;
  const wall = toWallTime(toInstant(start, time.start, time.zone), zone);
  return { ...date, start: wall.date, time: { start: wall.time, zone } };
}

/** The day of a session whose row has the date of its week. */
function inWeek(reader: RowReader, date?: SettledDate): SettledDate | undefined {
  const { onWeekday } = reader.eventRow.row;
  if (!onWeekday || !date?.start) return date;
  reader.reportOnce('assumed-date', 'Each date is taken for the first day of the week whose sessions are beside it.');
  return { start: addDays(date.start, (onWeekday - weekdayOf(date.start) + 7) % 7) };
}

/** Gives a timing that has no end the one that is `minutes` on. */
function lasting(timing: Timing, minutes?: number): Timing {
  const { startDate, startTime, endDate, endTime } = timing;
  if (!minutes || !startDate || !startTime || endDate || endTime) return timing;
  const end = toWallTime(toInstant(startDate, startTime, 'UTC') + minutes * MINUTE_MS, 'UTC');
  return { ...timing, endDate: end.date === startDate ? undefined : end.date, endTime: end.time };
}

/** A term of Tuesday evenings is often written as a weekday, a time, a first date and a last. */
function reportLongBar(reader: RowReader, days: number, hasTime: boolean): void {
  const [column] = reader.columnsOf('endDate');
  const { values, eventRow } = reader;
  const mayRepeat = (hasTime && Boolean(values.weekday)) || isUntilHeading(eventRow.table);
  if (!column || !mayRepeat || days < SHORTEST_TERM_DAYS) return;
  reader.report(
    column,
    `makes one event of ${days + 1} days. If it is held once a week, write "Weekly" under "Repeats".`,
    'guess',
  );
}

/** East of Greenwich, a day's midnight is the evening before in UTC. */
function reportDoubtfulDay(reader: RowReader, { start, time }: SettledDate = {}): void {
  const [column] = reader.columnsOf('startDate');
  if (!column || time?.zone !== 'UTC' || !/^(1[3-9]|2\d):[03]0$/.test(time.start)) return;
  reader.report(
    column,
    `is taken for all of ${start}, but may be the next day's midnight. Write the day alone, or give a time zone.`,
    'guess',
  );
}

/** A row's days, times and zone. Where it has a time for each of its `races`, they get them. */
export function timingOf(reader: RowReader, dates: RowDates, races: RaceDraft[]): Partial<Omit<Event, 'races'>> {
  const { eventRow, values } = reader;
  for (const field of eventRow.borrowed) {
    const advice = field === 'name' ? 'Fill it in' : 'Write TBC';
    const label = reader.columnsOf(field)[0]?.label ?? 'Date';
    reader.reportOnce(
      'assumed-date',
      `A blank under "${label}" is taken for the same as above. ${advice} if it is not.`,
    );
  }
  const zone = reader.read('timeZone', zoneIn, 'a time zone such as Europe/Paris');
  const start = inZone(inWeek(reader, dates.startDate), zone);
  const end = inZone(dates.endDate, start?.time?.zone);
  const lastDay = end?.end ?? end?.start ?? start?.end;
  const endDate = start?.start && lastDay !== start.start ? lastDay : undefined;
  const days = { day: start?.start, start: start?.time, end: end?.time, endsLater: Boolean(endDate) };
  const isAllDay = reader.read('allDay', answerOf) === 'yes';
  const { time, ofRaces = [], text } = isAllDay ? {} : timesOf(reader, races.length, days);
  if (isAllDay) reportDoubtfulDay(reader, start);
  if (ofRaces.length > 1) races.forEach((race, index) => (race.startTime = ofRaces[index]));
  for (const field of ['startDate', 'endDate', 'registrationOpens', 'registrationCloses'] as const) {
    const date = dates[field];
    const saysMore =
      field === 'startDate'
        ? date?.start && (eventRow.hasRemark ?? date.isVague)
        : values[field] && (!date?.start || date.isVague);
    if (saysMore) reader.showFieldsAsDetails(field);
  }
  if (values.newStartDate !== eventRow.dateText) reader.showFieldsAsDetails('newStartDate');
  // A repeat takes the cells that it uses out of `values`.
  for (const field of ['repeats', 'repeatUntil', 'repeatExcept'] as const)
    if (values[field]) reader.showFieldsAsDetails(field);
  if (values.repeatUntil && !values.endDate) reader.showFieldsAsDetails('endDate');
  if (start?.start && endDate) reportLongBar(reader, daysBetween(start.start, endDate), Boolean(time));
  const timing = { startDate: start?.start, endDate, startTime: time?.start, endTime: time?.end };
  reportConflicts(reader, timing, start, end);
  return {
    ...lasting(timing, minutesOf(reader)),
    timeZone: time?.zone ?? zone,
    dateText: start?.isVague && !start.start ? eventRow.dateText : undefined,
    timeText: text,
    registrationOpens: momentOf(dates.registrationOpens),
    registrationCloses: momentOf(dates.registrationCloses),
    previousStartDate: momentOf(dates.previousStartDate),
    // Left as written where it is no date, so that the model holds the event back.
    publishAfter: momentOf(dates.publishAfter) ?? values.publishAfter,
  };
}
