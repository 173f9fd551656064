import { readWrittenDate } from '../text/dates.js';
import { readTime } from '../text/times.js';
import { wordsOf } from './field-values.js';
import type { Resource } from './resource.js';

interface Start {
  startDate: unknown;
  startTime: unknown;
  /** Where it starts. */
  place?: string;
}

/** The day and the time of an event or a race. Where it `hasDay` already, its `start` may be a time or a place too. */
export function startOf(resource: Resource, hasDay = resource.has('date')): Start {
  const [day, startTime] = [resource.value('date'), resource.value('start_time', 'time')];
  const start = resource.value('start_date', 'starts_at', 'start_at', 'start');
  if (!hasDay || start instanceof Date) return { startDate: start, startTime };
  const text = wordsOf(start);
  if (typeof start === 'string' && readTime(text)) return { startDate: day, startTime: startTime ?? text };
  // What has a year and is no date goes on as one, to be reported.
  if (/\d{4}/.test(text) || (text && readWrittenDate(text))) return { startDate: start, startTime };
  return { startDate: day, startTime, place: /\p{L}/u.test(text) ? text : undefined };
}
