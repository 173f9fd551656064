import RANGES from '../../generated/words/ranges.js';
import TIMES from '../../generated/words/times.js';
import { cached } from '../text/cached.js';
import { weekdayName, weekdaysOf } from '../text/calendar-names.js';
import { plainWords } from '../text/plain.js';
import { readTime, type WrittenTime } from '../text/times.js';
import { fromWords } from '../words/file-language.js';
import { anyOf } from '../words/patterns.js';
import { patternOf, type Pattern } from './pattern.js';
import { countIn, periodIn, withoutMarks, type Period } from './periods.js';
import { fromRangeWords } from './range-words.js';
import { translationsOf } from './translate.js';

interface Circumstances {
  period?: Period;
  time?: WrittenTime;
}

/** What `Mondays and Wednesdays 7pm, April to September, except August` says. */
export interface Phrase extends Circumstances {
  pattern: Pattern;
  except?: string;
  /** It has a remark in brackets, which was not understood. */
  hasRemark?: boolean;
  /** It is no more than weekdays, so it may as well mean one day or one weekend. */
  isBare?: boolean;
}

const LONGEST_PHRASE = 150;
/** Enough for `from 6 April 2027 to 28 September 2027, 7pm`. Each further part would be tried as the start of something. */
const MOST_PARTS = 12;
const MOST_A_WEEK = 3;
/** Where a further part may begin. Chinese, Japanese and Thai put no space before it. */
const PART = /(?<=[ ,;)])(?=[^ ,;])|(?<=[^ ])(?=[毎每隔第(]|ทุก)/g;

const exceptions = fromRangeWords(({ except, afterExcept }) => ({
  led: new RegExp(`^(.+?)${except}(.+)$`),
  isLast: new RegExp(`${afterExcept}\\)?$`),
  last: new RegExp(`^(.+\\(|.+?[, ](?=\\d)|.+[,;])(.+?)${afterExcept}\\)?$`),
}));

/** A weekday that stands for them all: `Tuesdays`, `dienstags`, `le mardi`, `по вторникам`. */
const habitual = fromWords(RANGES, (words) => new RegExp(anyOf(words.habitual)));

/** A bare number may be anything. */
const markedTime = fromWords(TIMES, ({ atHour, oClock, morning, afternoon }) => {
  const half = anyOf(morning, afternoon);
  return new RegExp(`\\d(?:[:.]| ?(?:[ap]\\.?m|${anyOf(oClock)}|${half}))|(?:${anyOf(atHour)}|${half})\\.? ?\\d|noon`);
});

const cachedPatternOf = cached(patternOf);

const cutsOf = (text: string): number[] => [...text.matchAll(PART)].map(({ index }) => index);

function timeIn(text: string): WrittenTime | undefined {
  return markedTime().test(text) ? readTime(withoutMarks(text)) : undefined;
}

/** A period, a time, both or nothing. Undefined for anything else. */
const circumstancesIn = cached((text): Circumstances | undefined => {
  if (!/[\p{L}\d]/u.test(text)) return {};
  if (cutsOf(text).length > MOST_PARTS) return undefined;
  const time = timeIn(text);
  // `1.04-15.06` is April to June, since nothing starts at four minutes past.
  const period = time && /[05]$/.test(time.start) ? undefined : periodIn(text);
  if (period ?? time) return period ? { period } : { time };
  for (const cut of cutsOf(text)) {
    const [first, second] = [text.slice(0, cut), text.slice(cut)];
    const time = timeIn(first) ?? timeIn(second);
    const period = time ? periodIn(timeIn(first) ? second : first) : startAndCount(first, second);
    if (period) return { time, period };
  }
  return undefined;
});

/** `from 2 March for 6 weeks`. */
function startAndCount(first: string, second: string): Period | undefined {
  const count = countIn(second);
  const from = count && periodIn(first)?.from;
  return from ? { ...count, from } : undefined;
}

/** A pattern, and what follows it. `ma` is Monday in Dutch, so the less likely languages must agree. */
function leadingPattern(text: string): Phrase | undefined {
  const readings = translationsOf(text).map((translations): Phrase | undefined => {
    for (const { english, rest } of translations) {
      const pattern = cachedPatternOf(english);
      const circumstances = pattern && circumstancesIn(rest);
      if (!circumstances) continue;
      const isBare = !/every|other|ly |week|month|day |#/.test(english) && !habitual().test(text);
      return { ...circumstances, pattern, isBare };
    }
    return undefined;
  });
  const [first, ...others] = readings.filter((reading) => reading !== undefined);
  const agrees = ({ pattern }: Phrase): boolean => JSON.stringify(pattern) === JSON.stringify(first?.pattern);
  return readings[0] ?? (others.every(agrees) ? first : undefined);
}

/** "2 times a week" names no days, and is not a series of two. */
const isFrequency = ({ pattern, period }: Phrase, before: Circumstances): boolean =>
  !pattern.weekdays.length && Boolean(before.period?.times ?? (period?.times && period.times <= MOST_A_WEEK));

function phraseIn(text: string): Phrase | undefined {
  if (text.length > LONGEST_PHRASE) return undefined;
  for (const cut of [0, ...cutsOf(text).slice(0, MOST_PARTS)]) {
    const phrase = leadingPattern(text.slice(cut));
    const before = phrase && circumstancesIn(text.slice(0, cut));
    if (!before || (before.period && phrase.period) || (before.time && phrase.time)) continue;
    if (isFrequency(phrase, before)) return undefined;
    return { ...phrase, period: before.period ?? phrase.period, time: before.time ?? phrase.time };
  }
  return undefined;
}

/** Dates know the weekdays of more languages than phrases do. */
function weekdayAlone(text: string): Phrase | undefined {
  const [weekday, other] = weekdaysOf(text) ?? [];
  return weekday && !other ? phraseIn(weekdayName(weekday).toLowerCase()) : undefined;
}

/** Reads how something repeats. Undefined unless every word is understood. */
export const readPhrase = cached((written): Phrase | undefined => {
  const text = plainWords(written.replaceAll('\n', ', '));
  const { led, isLast, last } = exceptions();
  const [, main = text, except] = led.exec(text) ?? (isLast.test(text) ? last.exec(text) : null) ?? [];
  const phrase = phraseIn(main) ?? weekdayAlone(main);
  if (phrase) return { ...phrase, except };
  const beforeRemark = /^([^()]+)\([^()]+\)[ ,(]*$/.exec(main)?.[1];
  const remarked = beforeRemark && phraseIn(beforeRemark);
  return remarked ? { ...remarked, except, hasRemark: true } : undefined;
});
