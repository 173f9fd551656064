import TIMES from '../../generated/words/times.js';
import { fromWords } from '../words/file-language.js';
import { anyOf, LETTERS } from '../words/patterns.js';
import { plainWords } from './plain.js';

export interface WrittenTime {
  /** `HH:MM` or `HH:MM:SS`. */
  start: string;
  end?: string;
  /** `UTC` or an offset. An abbreviation such as BST only says that the time is local. */
  zone?: string;
  /** How the start was written: with "am" or "pm", or as an hour that may be in either half of the day, such as `7.15`. */
  half?: 'am' | 'pm' | 'either';
  /** The end was taken for the same day, although as written it is on the next: `18:00-7:00`, `10am-12am`. */
  isEndGuessed?: boolean;
}

const LONGEST_TIME = 60;
const SECONDS_A_DAY = 86_400;
const ZONE =
  / ?(?:(z|utc)|(?:utc|gmt)?([+-])([01]\d):?([0-5]\d)?|gmt|bst|[cew]es?t|mes?z|[ecmp][sd]?t|ae[sd]t|[jk]st)$/;
const COMPACT = /^(\d\d?)(\d\d)(\d\d)?h?$/;

const halfOfDay = (letter: string, list: string): RegExp =>
  new RegExp(
    `${letter}\\.? ?m\\.?$|(?<=:\\d\\d)${letter}$|^${anyOf(list)}\\.?(?= ?\\d)|(?<![${LETTERS}])${anyOf(list)}\\.?$`,
  );

const patterns = fromWords(TIMES, (words) => ({
  leadIn: new RegExp(
    `^(?:${anyOf(words.before, words.atHour)}[.:-]? ?){1,2}(?=\\d|${anyOf(words.morning, words.afternoon)})`,
  ),
  unit: new RegExp(` ?(?<![${LETTERS}]\\.?)${anyOf(words.after, words.oClock)}\\.?$`),
  halves: [halfOfDay('a', words.morning), halfOfDay('p', words.afternoon)],
  /** A leading zero, `h` and `Uhr` belong to the 24-hour clock. */
  eitherHalf: new RegExp(`^(?!\\d{4})[1-9](?:[\\d:.,分분半 ]|${anyOf(words.twelveHour)})*(?:start)?$`),
  noon: new RegExp(`^(?:12(?:[:.]00)? ?)?${anyOf(words.noon)}$`),
  midnight: new RegExp(`^(?:${anyOf(words.midnight)}|24[:.h]00)$`),
  clock: new RegExp(
    `^(\\d\\d?)(?: ?(?:[:.,]|${anyOf(words.oClock)}) ?(?:(\\d\\d|\\d(?=[分분]))(?:[:.](\\d\\d)(?:[.,]\\d+)?)?)?)? ?(?:min|分|분|${anyOf(words.oClock)}\\.?)?$`,
  ),
  until: new RegExp(` ?(?:[-~]|(?<= )${anyOf(words.until)}[ -]|(?![${LETTERS}])${anyOf(words.until)}) ?`),
}));

const clockText = (seconds: number): string => new Date(seconds * 1000).toISOString().slice(11, seconds % 60 ? 19 : 16);
const secondsAt = (time: string): number => Date.parse(`1970-01-01T${time}Z`) / 1000;

/** A spreadsheet keeps a time as a fraction of a day, often rounded, so a few seconds off the minute are noise. */
export function timeOfDayFraction(fraction: number): string {
  const seconds = Math.round(fraction * SECONDS_A_DAY);
  const minute = Math.round(seconds / 60) * 60;
  return clockText(Math.min(Math.abs(seconds - minute) < 5 ? minute : seconds, SECONDS_A_DAY - 60));
}

function readClock(written: string): WrittenTime | undefined {
  const { unit, noon, midnight, halves, clock } = patterns();
  const text = written.replace(unit, '');
  if (noon.test(text)) return { start: '12:00' };
  if (midnight.test(text)) return { start: '00:00' };
  const half = halves.findIndex((pattern) => pattern.test(text));
  const digits = text
    .replace(halves[half] ?? '', '')
    .replace('半', '30')
    .trim();
  const match = clock.exec(digits) ?? COMPACT.exec(digits);
  if (!match) return undefined;
  const [hours = 0, minutes = 0, seconds = 0] = match.slice(1).map((part) => Number(part ?? 0));
  if (hours > (half === 0 ? 12 : 23) || minutes > 59 || seconds > 59) return undefined;
  const start = clockText((half < 0 ? hours : (hours % 12) + 12 * half) * 3600 + minutes * 60 + seconds);
  if (half >= 0) return { start, half: half ? 'pm' : 'am' };
  return hours <= 12 && patterns().eitherHalf.test(written) ? { start, half: 'either' } : { start };
}

/** The same time on the clock's face, twelve hours on. */
const otherHalf = (time: string): string =>
  String((Number(time.slice(0, 2)) + 12) % 24).padStart(2, '0') + time.slice(2);

/** Joins a start and an end, each of which may say in which half of the day the other is: `7-9pm`, `7pm-8.30`, `10-2`. */
export function spanBetween(from: WrittenTime, to: WrittenTime): WrittenTime {
  const [start, end] = [from.start, to.start];
  if (from.half === 'either' && to.half === 'pm') {
    return { start: start < '12' && otherHalf(start) < end ? otherHalf(start) : start, end };
  }
  // An end is on the next day only where no other reading fits.
  if (to.half === 'am' && end < start && start < '12') {
    // Midday is often written as 12am.
    if (end < '01') return { start, end: otherHalf(end), isEndGuessed: true };
    if (from.half === 'either') return { start: otherHalf(start), end };
  }
  if (to.half === 'either' && end < start && (otherHalf(end) > start || end >= '12')) {
    const mixesClocks = !from.half && start >= '13' && end < '12';
    return { start, end: otherHalf(end), ...(mixesClocks && { isEndGuessed: true }) };
  }
  const isStillOpen = from.half === 'either' && (to.half === 'either' || end >= '12');
  return { start, end, ...(isStillOpen && { half: 'either' }) };
}

function readSpan(text: string): WrittenTime | undefined {
  const [first = '', second, ...rest] = text.split(patterns().until);
  // In `7-9 Uhr` the one word serves both.
  const from = readClock(/\d$/.test(first) ? first + (patterns().unit.exec(second ?? '')?.[0] ?? '') : first);
  if (!from || rest.length) return undefined;
  if (!second) return from;
  const to = readClock(second);
  // In `18:00 - 1h30` the two are written differently, since the second is a length.
  if (to && to.start < from.start && first.includes(':') && /^[1-4] ?h/.test(second))
    return { ...from, end: clockText(secondsAt(from.start) + secondsAt(to.start)), isEndGuessed: true };
  return to && spanBetween(from, to);
}

/** Reads `9:30`, `9.30am`, `19h30`, `0930`, `午後2時`, `7-9pm` or a spreadsheet's `0.395833`. */
export function readTime(written: string): WrittenTime | undefined {
  if (written.length > LONGEST_TIME) return undefined;
  const text = plainWords(written)
    .replace(patterns().leadIn, '')
    .replace(/(?<=:\d\d)\.$/, '');
  if (/^0?[.,](\d|\d{3,}|[6-9]\d|25)$/.test(text)) return { start: timeOfDayFraction(Number(text.replace(',', '.'))) };
  // A spreadsheet takes 9.30 for a number and drops its zero. 9.5 may be half past, so it stays unread.
  // `9-00` and `18-30` are how Ukrainians and Russians write a time.
  const span = readSpan(text.replace(/^\d\d?[.,][0-4]$/, '$&0').replace(/^(\d\d?)-(00|2[5-9]|[3-5]\d)$/, '$1:$2'));
  const zoned = ZONE.exec(text);
  // `09:00-05:00` is a night's span, but with seconds it is a timestamp's offset.
  if (!zoned || (span && !/^\d\d:\d\d(?::[\d.]+ ?-[\d:]{2,5}| -\d{4})$/.test(text))) return span;
  const [, utc, sign, hours, minutes = '00'] = zoned;
  const local = readSpan(text.slice(0, zoned.index));
  const offset = sign && `${sign}${hours}:${minutes}`;
  const zone = utc || offset?.endsWith('00:00') ? 'UTC' : offset;
  return local && zone ? { ...local, zone } : local;
}
