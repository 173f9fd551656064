import DATES from '../../generated/words/dates.js';
import TIMES from '../../generated/words/times.js';
import { addDays, isDay } from '../../model/dates.js';
import { toWallTime } from '../../model/zones.js';
import { fromWords, listsOf } from '../words/file-language.js';
import { anyOf, exactly, LETTERS, whole } from '../words/patterns.js';
import { withCalendarNames, withOneWordNames, withoutRomanMonths, type CalendarNames } from './calendar-names.js';
import { isNumber, readingsOf, tokensOf, type DayParts, type DaySpan, type Readings } from './date-shapes.js';
import { plainWords } from './plain.js';
import { mayBeSolarHijri, withGregorianDates } from './solar-hijri.js';
import { readTime, timeOfDayFraction, type WrittenTime } from './times.js';

/** A date as it was written, before its order and year are settled. */
export interface WrittenDate {
  /** Empty where it is to be announced. */
  readings: Readings;
  time?: WrittenTime;
  /** It is marked "to be confirmed", or has a remark that may qualify it. */
  provisional?: boolean;
  /** Its numbers are joined by dots, which only those who write the day first do. */
  dotted?: boolean;
}

const LONGEST_DATE = 100;
/** Enough for two days in full. Every further token would be tried as the middle of a span. */
const MOST_TOKENS = 24;
/** The day from which a spreadsheet counts. */
export const SERIAL_EPOCH = '1899-12-30';
const REIWA_EPOCH = 2018;

const patterns = fromWords(DATES, ({ unsettled, date, rough, daySuffix }) => {
  const times = listsOf(TIMES);
  const [half, oClock] = [anyOf(times.morning, times.afternoon), anyOf(times.oClock)];
  const markedHour = `(?:[.,]\\d\\d)?(?: ?- ?[\\d.:]{1,5})? ?(?:[ap]\\.?m|${oClock}|${half})(?![${LETTERS}ء-ي])`;
  return {
    unsettled: new RegExp(`${whole(anyOf(unsettled))}|\\?+`, 'g'),
    besideUnsettled: new RegExp(`^(?:${anyOf(date)}|[ :().*-])*$`),
    rough: exactly(rough),
    daySuffix: new RegExp(`(?<=\\d)${anyOf(daySuffix)}(?![${LETTERS}])`, 'g'),
    /** Where a time begins: a clock, or an hour with a word that marks it. */
    timeStart: new RegExp(
      `(?:(?<=\\d)t|,? (?:[-@] ?)?(?:${anyOf(times.before, times.atHour)}\\.?[ -]){0,2}|(?<=[日)]))(${half}? ?\\d\\d?(?::\\d\\d|${markedHour})|noon)`,
    ),
    /** `9.30`, `0930` and the 9 of `klo 9` look like parts of a date, so they count as a time only after a whole one. */
    unmarkedTime: new RegExp(
      `^(.{4,}?),? ${anyOf(times.atHour)}\\.? ?(\\d[\\d. -]*)$|^(.{6,}?)(?:,? (?:at )?|t)(\\d\\d?\\.\\d\\d|[01]\\d{3}(?:\\d\\dz?)?)$`,
    ),
  };
});
const DAY_AND_CLOCK =
  '(.{5,}?)(?:,? (?:at )?|t)(\\d\\d?(?::\\d\\d){1,2}(?: ?[ap]m| uhr)?|\\d\\d?(?:\\.\\d\\d)? ?[ap]m)';
const TIMED_SPAN = new RegExp(`^${DAY_AND_CLOCK} ?(?:[-/~]|to|until|bis|tot) ?${DAY_AND_CLOCK}$`);

/** `1410-03-18` is a Persian date. */
const isIsoDay = (text: string): boolean => !/^1[34]/.test(text) && isDay(text);

function exactDay(day: string): Readings {
  const span = { start: { year: +day.slice(0, 4), month: +day.slice(5, 7), day: +day.slice(8) } };
  return { dmy: span, mdy: span, ymd: span };
}

/** Whether `text` only says that something is not known yet: `TBC`, `à confirmer`, `未定`, `?`. */
export function isToBeAnnounced(text: string): boolean {
  if (text.length > LONGEST_DATE) return false;
  const words = plainWords(text);
  const rest = words.replace(patterns().unsettled, '');
  return rest !== words && patterns().besideUnsettled.test(rest);
}

/** Brings East Asian, Thai and Persian dates, and habits such as `Sat/Sun 12/13 June`, into the common shapes. */
function regularize(text: string): string {
  return withGregorianDates(withoutRomanMonths(withOneWordNames(text)))
    .replace(/令和(\d\d?)/, (_, year) => String(REIWA_EPOCH + Number(year)))
    .replace(/(\d) ?([年月日년월일号號])/g, (_, digit: string, unit: string) =>
      digit.concat('年月日年月日日日'.charAt('年月日년월일号號'.indexOf(unit))),
    )
    .replace(/[・·]祝|\(祝\)/g, '')
    .replace(/(?<=[ก-๎])\.(?=[ก-๎])|(?<=\bt)\/(?=m\b)|(?<=\bs)[./](?=d\b)/g, '')
    .replace(/(?<=[ก-๎])ที่/g, ' ')
    .replace(/(?<=[ก-๎])\.? ?([6-9]\d)$/, ' 25$1')
    .replace(/^(\p{L}{1,9})\.? ?[-/&+] ?\p{L}{1,9}(?=[., ]+\d\d?\D{1,4}\d)/u, '$1')
    .replace(patterns().daySuffix, ' ')
    .replace(/-feira|\bd'/g, ' ')
    .replace(/^(\d{4})[-/](?=\d\d?月)/, '$1年')
    .replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
}

function readDays(text: string): Readings | undefined {
  if (mayBeSolarHijri(text)) return undefined;
  if (isIsoDay(text)) return exactDay(text);
  const tokens = tokensOf(regularize(text));
  if (tokens.length > MOST_TOKENS || tokens.filter(isNumber).length > 6) return undefined;
  return withCalendarNames((names) => readingsOf(tokens, names));
}

/** A spreadsheet's count of days, for the years 1954 to 2091. */
function readSerial(text: string): WrittenDate | undefined {
  const [, days, fraction = '0'] = /^([2-6]\d{4})(?:[.,](\d+))?$/.exec(text) ?? [];
  if (!days) return undefined;
  const readings = exactDay(addDays(SERIAL_EPOCH, Number(days)));
  return Number(fraction) ? { readings, time: { start: timeOfDayFraction(Number(`0.${fraction}`)) } } : { readings };
}

/** Unix time, in seconds or milliseconds, from 2001 on. `2027061309` is more likely a day and an hour. */
export function unixTimeIn(text: string): number | undefined {
  const [, seconds] = /^(?:\/date\()?([12]\d{9})(?:\d{3})?(?:\.\d+)?(?:(?:[+-]\d{4})?\)\/)?$/i.exec(text) ?? [];
  return seconds && !isDay(seconds.replace(/^(20\d\d)(\d\d)(\d\d).*/, '$1-$2-$3')) ? Number(seconds) * 1000 : undefined;
}

function readUnixTime(text: string): WrittenDate | undefined {
  const instant = unixTimeIn(text);
  const wall = instant === undefined ? undefined : toWallTime(instant, 'UTC');
  return wall && { readings: exactDay(wall.date), time: { start: wall.time, zone: 'UTC' } };
}

function readDayAndTime(text: string): WrittenDate | undefined {
  const at = (dayText: string, timeText?: string): WrittenDate | undefined => {
    const time = timeText === undefined ? undefined : readTime(timeText);
    const readings = (time ?? timeText === undefined) && readDays(dayText.trim());
    return readings ? { readings, time, dotted: /\d\. ?\d\d?(\.|$)/.test(dayText) } : undefined;
  };
  // After the T of a timestamp, a dash starts an offset and not the end of a span.
  const [, isoDay, isoTime, offset] = /^([\d-]{10})t(\d\d:\d\d)(-\d\d:?\d\d)$/.exec(text) ?? [];
  if (isoDay) return at(isoDay, `${isoTime}:00${offset}`);
  const clock = patterns().timeStart.exec(text);
  if (clock) return at(text.slice(0, clock.index), text.slice(clock.index + clock[0].length - (clock[1]?.length ?? 0)));
  const [, leadingTime, day] =
    /^(\d\d?[:.]\d\d ?[ap]m|\d\d?:\d\d|\d\d?h(?:\d\d)?|\d\d? ?[ap]m),? (.+)/.exec(text) ?? [];
  if (day) return at(day, leadingTime);
  const [before, after] = patterns().unmarkedTime.exec(text)?.slice(1).filter(Boolean) ?? [];
  return at(text) ?? (before ? at(before, after) : undefined);
}

/** `6 March 10:00 - 7 March 16:00`. */
function readTimedSpan(text: string): WrittenDate | undefined {
  const [, fromDay, fromTime, toDay, toTime] = TIMED_SPAN.exec(text) ?? [];
  const [start, end] = [fromTime, toTime].map((time) => time && readTime(time)?.start);
  const readings = start && end && readDays(`${fromDay} - ${toDay}`);
  return readings ? { readings, time: { start, end }, dotted: /\d\.\d\d?\./.test(text) } : undefined;
}

/** Whether `text` names a stretch of the year and no day: `late June`, `Spring 2027`, `May/June`. */
function isRoughly(text: string): boolean {
  const withoutYear = text.replace(/\b20\d\d\b[年년]?/, '').replace(/\d\d?[月월](?=\D+$)/, ' ');
  if (!text || /\d/.test(withoutYear)) return false;
  const words = tokensOf(withoutYear).filter((token) => !/^[-/.,]$/.test(token));
  const isKnown = (names: CalendarNames): boolean =>
    words.every((word) => patterns().rough.test(word) || names.monthOf(word));
  return withCalendarNames((names) => isKnown(names) || undefined) ?? false;
}

/** `28 March (Easter)`. A remark with a number may name another day, and `7.2 (miles)` is no date. */
function readBeforeRemark(text: string): WrittenDate | undefined {
  const [, before = ''] = /^([^()]+)\([^\d()]+\)$/.exec(text) ?? [];
  const date = /\p{L}|\d[-/.]\d\d?[-/.]\d/u.test(before) ? readDayAndTime(before.trim()) : undefined;
  return date && { ...date, provisional: true };
}

/** Reads a day, a span of days, a month or "to be announced", perhaps with a time. */
export function readWrittenDate(written: string): WrittenDate | undefined {
  if (written.length > LONGEST_DATE) return undefined;
  if (isIsoDay(written)) return { readings: exactDay(written) };
  const unix = readUnixTime(written);
  if (unix) return unix;
  if (isToBeAnnounced(written)) return { readings: {} };
  const words = plainWords(written);
  const settled = words.replace(patterns().unsettled, '');
  const text = settled
    .replace(/\( ?\)|[*†]/g, '')
    // Programs may add the zone's name to its offset.
    .replace(/(?<=[+-]\d\d:?\d\d)(?: \([^()]+\)|\[[^[\]]+\])$/, '')
    .replace(/\((\d[^()]*)\)$/, ' $1')
    .replace(/^[ ,:'-]+|[ ,:-]+$/g, '');
  if (isRoughly(text)) return { readings: {}, provisional: true };
  const date = readSerial(text) ?? readDayAndTime(text) ?? readTimedSpan(text);
  if (date) return settled === words ? date : { ...date, provisional: true };
  return readBeforeRemark(text);
}

/** What `text` names in each order in which it is a date, day first to begin with. */
export const spansIn = (text: string): DaySpan[] => Object.values(readWrittenDate(text)?.readings ?? {});

/** The day with which `text` starts, day first where it can be read either way. Undefined where it names no day. */
export const dayNamedBy = (text: string): DayParts | undefined => spansIn(text).find(({ start }) => start.day)?.start;

/** The month, from 1, of a heading such as `JUNE`, `-- June 2027 --` or `6月`. */
export function monthNamedBy(heading: string): number | undefined {
  if (heading.length > LONGEST_DATE / 2) return undefined;
  const text = plainWords(heading)
    .replace(/ (races|fixtures|events)\b/, '')
    .replace(/^[^\p{L}\d]+|[^\p{L}\p{M}\d]+$/gu, '');
  const start = text ? readDays(text)?.dmy?.start : undefined;
  return start?.day ? undefined : start?.month;
}
