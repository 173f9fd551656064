// The stretches of time that bound a repeat or are left out of it: `April to September`, `until 30/3`, `10 weeks`.

import { weekdaysOf } from '../text/calendar-names.js';
import { dayNamedBy, monthNamedBy, spansIn } from '../text/dates.js';
import { plainWords } from '../text/plain.js';
import { fromRangeWords } from './range-words.js';

/** Each end is a day or a month, as it was written. */
export interface Period {
  from?: string;
  until?: string;
  times?: number;
  weeks?: number;
}

const LONGEST_PERIOD = 100;

const patterns = fromRangeWords((words) => ({
  count: new RegExp(`^(?:${words.for} ?)?(?:[x×] ?(\\d{1,3})|(\\d{1,3}) ?(?:${words.times}|(${words.weeks})))$`),
  from: new RegExp(`^${words.from} ?| ?${words.afterFrom}$`),
  during: new RegExp(`^${words.during} `),
  until: new RegExp(`^${words.until} ?`),
  afterUntil: new RegExp(` ?${words.afterUntil}$`),
  endOf: new RegExp(`^${words.endOf}`),
  between: new RegExp(`[-~]|${words.until}|${words.afterFrom}|(?<=${words.fromEnding}) `, 'g'),
  fromEnding: new RegExp(`${words.fromEnding}(?: \\d{4})?$`),
  untilEnding: new RegExp(`${words.untilEnding}(?: \\d{4})?$`),
  listMark: new RegExp(`[,;&+・\\n]| / |(?<= )${words.and}(?= )`),
}));

export const withoutMarks = (text: string): string => text.replace(/^[ ,;:()-]+|^\. |[ ,;:()-]+$/g, '');

/** The month of `September` or `end of May 2027`, where no day is named. */
export const monthIn = (text: string): number | undefined =>
  dayNamedBy(text) ? undefined : monthNamedBy(text.replace(patterns().endOf, ''));

export const namesSpan = (text: string): boolean => spansIn(text).some(({ end }) => end);

/** How many months on from its start a period ends, within a year. */
export function monthsIn({ from = '', until = '' }: Period): number {
  const [first, last] = [from, until].map((text) => spansIn(text)[0]);
  const [start = 0, end = 0] = [
    first?.start.month ?? monthIn(from),
    (last?.end ?? last?.start)?.month ?? monthIn(until),
  ];
  return (end - start + 12) % 12;
}

const isPoint = (text: string): boolean => Boolean(dayNamedBy(text) ?? monthIn(text));

/** `6 times`, `for 10 weeks`. */
export function countIn(text: string): Period | undefined {
  const [, times, count, weeks] = patterns().count.exec(withoutMarks(text)) ?? [];
  return Number(times ?? count) ? { [weeks ? 'weeks' : 'times']: Number(times ?? count) } : undefined;
}

/** `text` is in plain words. A single day or month, or a span that is one date such as `2-30 March`, is both its ends. */
export function periodIn(written: string): Period | undefined {
  if (written.length > LONGEST_PERIOD) return undefined;
  const text = withoutMarks(written);
  const count = countIn(text);
  if (count) return count;
  const closed = text.replace(patterns().afterUntil, '');
  const inner = closed.replace(/^(between .+) and /, '$1 to ').replace(patterns().from, '');
  if (isPoint(inner)) {
    if (inner === text && patterns().fromEnding.test(text)) return { from: text };
    if (inner === text) return patterns().untilEnding.test(text) ? { until: text } : { from: text, until: text };
    if (inner === closed)
      return /only$/.test(text) || namesSpan(inner) ? { from: inner, until: inner } : { until: inner };
    // "In June" is all of it, and "from 2 to 30 March" has its end.
    const isWhole = patterns().during.test(text) || closed !== text || namesSpan(inner);
    return isWhole ? { from: inner, until: inner } : { from: inner };
  }
  if (isPoint(closed.replace(patterns().until, ''))) return { until: closed.replace(patterns().until, '') };
  for (const { 0: word, index } of inner.matchAll(patterns().between)) {
    const [from = '', until = ''] = [inner.slice(0, index), inner.slice(index + word.length)].map(withoutMarks);
    if (!isPoint(from) || !isPoint(until)) continue;
    // As a span, the first day takes the year of the last.
    const span = `${from} - ${until}`;
    return dayNamedBy(until)?.year && !dayNamedBy(from)?.year && namesSpan(span)
      ? { from: span, until: span }
      : { from, until };
  }
  // "June and July" is one stretch, and "June and August" is not.
  const [from = '', until = '', ...others] = inner.split(patterns().listMark).map(withoutMarks);
  return !others.length && ((monthIn(from) ?? NaN) % 12) + 1 === monthIn(until) ? { from, until } : undefined;
}

/** The items of `23 and 30 March, August`, each with its month. */
export function itemsOf(list: string): string[] {
  const items: string[] = [];
  for (const part of plainWords(list.replaceAll('\n', ';'))
    .split(patterns().listMark)
    .map(withoutMarks)
    .filter(Boolean)) {
    // The commas of `Tuesday, March 23, 2027` divide nothing.
    const last = items.at(-1) ?? '';
    const continues =
      /^\d{4}$/.test(part) || (/^\D+$/.test(last) && !isPoint(last) && weekdaysOf(last) && dayNamedBy(part));
    if (last && continues) items[items.length - 1] += ` ${part}`;
    else items.push(part);
  }
  const isBareDay = (item: string): boolean => /^\d\d?(?:\.|st|nd|rd|th|er|日|일)?(?: \d{4})?$/.test(item);
  return items.map((item, index) => {
    if (!isBareDay(item)) return item;
    const day = String(Number.parseInt(item));
    const before = items.slice(0, index).findLast((other) => !isBareDay(other)) ?? '';
    const after = items.slice(index).find((other) => !isBareDay(other)) ?? '';
    const monthFirst = /^(\D{3,} |.*[月월] ?)\d\d?(?!\d)/;
    if (monthFirst.test(before))
      return (
        before.replace(monthFirst, (_, month: string) => month + day) +
        (/ \d{4}$/.exec(/\d{4}/.test(before) ? '' : item)?.[0] ?? '')
      );
    return /^\d\d?\D/.test(after) ? after.replace(/^\d+/, day) : item;
  });
}
