// What is asked about repeats before their code is loaded. A file with "repeat" in its name loads only with that code.

import { daysBetween } from '../../model/dates.js';
import { weekdaysOf } from '../text/calendar-names.js';
import { dayText } from '../text/date-years.js';
import { readWrittenDate } from '../text/dates.js';
import { readTime } from '../text/times.js';
import type { EventRow } from './event-rows.js';
import { mayMean } from './headings.js';
import { hasDateColumn, type Table } from './tables.js';

/** Whether the end dates are headed "Until", which beside a repeat is the end of that. */
export const isUntilHeading = ({ byField }: Table): boolean =>
  mayMean(byField.get('endDate')?.[0]?.label ?? '', 'repeatUntil');

export const SHORTEST_TERM_DAYS = 14;

/** A weekday, hours, and a first and a last date that are weeks apart, whichever way they are read: a term's sessions. */
export function isTerm({ values: { weekday, startTime = '', endTime, endDate = '' }, dateText }: EventRow): boolean {
  if (!weekday || !(endTime ?? readTime(startTime)?.end)) return false;
  const [first, last] = [dateText, endDate].map((text) => readWrittenDate(text)?.readings ?? {});
  const lengths = (['dmy', 'mdy'] as const).flatMap((order) => {
    const [from, to] = [first?.[order]?.start, last?.[order]?.start ?? first?.[order]?.end].map(
      (day) => day?.day && dayText({ year: 2000, ...day }),
    );
    // Only without a year may an earlier end be in the next one.
    return from && to ? (to > '2001' ? daysBetween(from, to) : Math.abs(daysBetween(from, to))) : [];
  });
  return lengths.length > 0 && lengths.every((days) => days >= SHORTEST_TERM_DAYS);
}

/** Whether any row may repeat: by a column for it, by a weekday without a date, or by words in place of a date. */
export function mayRepeat(eventRows: EventRow[]): boolean {
  const words = new Set<string>();
  if (eventRows.some(isTerm)) return true;
  for (const { values, dateText, table } of eventRows) {
    if (values.repeats ?? (values.weekday && (!hasDateColumn(table) || !weekdaysOf(values.weekday)))) return true;
    if (/[\p{L},;&+]|\/\d+-/u.test(dateText)) words.add(dateText);
  }
  return [...words].some((text) => !readWrittenDate(text));
}
