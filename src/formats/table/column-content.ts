// What a column's cells say about it, where its heading is missing or says too little.

import DATES from '../../generated/words/dates.js';
import ROWS from '../../generated/words/rows.js';
import { namesWeekday, weekdaysOf } from '../text/calendar-names.js';
import { dayNamedBy, isToBeAnnounced, monthNamedBy, readWrittenDate, unixTimeIn } from '../text/dates.js';
import { distancesInTitle, readDistance, splitDistances } from '../text/distances.js';
import { readNumber } from '../text/numbers.js';
import { plainWords } from '../text/plain.js';
import { readPrice } from '../text/prices.js';
import { statusIn } from '../text/status-words.js';
import { readDuration } from '../text/time-lengths.js';
import { startAmongWords } from '../text/times-in-words.js';
import { readTime } from '../text/times.js';
import { fromWords } from '../words/file-language.js';
import { anyAsWritten, anyOf } from '../words/patterns.js';
import { emailIn, linkIn } from './cell-text.js';
import { answerOf, courseTypeOf, participationOf, profileOf, sportOf, terrainOf } from './cell-words.js';
import type { Field } from './fields.js';
import { countryOf, positionIn, readDegrees } from './places.js';

export interface SampleCell {
  text: string;
  link?: string;
  /** The number of its row. */
  row?: number;
}

type Test = (text: string, link?: string) => unknown;

const isNumber = (text: string): boolean => readNumber(text, 'decimal') !== undefined;

/** Whether `text` can hardly be anything but a day. `7.2` and `5/10` could. */
export function isPlainlyDate(text: string): boolean {
  // Ids have ten digits too, so only whole minutes count.
  if ((unixTimeIn(text) ?? NaN) % 60_000 === 0) return true;
  if (
    !/\p{Nd}/u.test(text) ||
    /^\d\d?[-.,/]\d\d?$/.test(text) ||
    (isNumber(text) && !/^(4\d{4}|20\d{6})([.,]|$)/.test(text))
  )
    return false;
  // `8.30 - 9.30 am` is no 30 August.
  return Boolean(dayNamedBy(text)) && !isClock(text);
}

export const mayBeDate = (text: string): boolean =>
  isPlainlyDate(text) || (/^\d\d?\/\d\d?$/.test(text) && Boolean(readWrittenDate(text)));

const isLink: Test = (text, link) => link ?? linkIn(text);
const isWords: Test = (text) =>
  /\p{L}/u.test(text) && !linkIn(text) && !emailIn(text) && !isPlainlyDate(text) && !isClock(text);
const isDegrees: Test = (text) => /[.,]\d\d|°/.test(text) && Math.abs(readDegrees(text) ?? NaN) <= 180;
const isAmount: Test = (text) => readPrice(text).amount !== undefined || /\p{Sc}/u.test(text);
const isMeasured: Test = (text) =>
  !isNumber(text) && text.length < 40 && splitDistances(text).some((part) => readDistance(part)?.saysMore === false);

export const isClock = (text: string): unknown =>
  (isNumber(text) ? /^0\d{3}$/ : /[:hu時시]|[ap]\.?m/i).test(text) && readTime(text);

/** Only the stems, since the words themselves load with the code that reads repeats. "Annual" describes a race. */
const often = fromWords(DATES, (words) => new RegExp(anyOf(words.often)));

/** `M/W/F`, `TTh` and `M-F`, as American clubs write their days. */
export const areDayLetters = (text: string): boolean =>
  /^(?=.*[A-Z].*[A-Z])(M\W*)?(Tu?\W*)?(W\W*)?((Th|TH|R)\W*)?(F\W*)?(Sa\W*)?(Su)?$/.test(text.slice(0, 30));

/** `Tuesdays in term time` does, and `Sat 31 Feb` does not. */
export const soundsLikeRepeat = (text: string): boolean =>
  often().test(plainWords(text.slice(0, 100))) || (!/\d/.test(text) && namesWeekday(text));

const TESTS: Partial<Record<Field, Test>> = {
  startDate: mayBeDate,
  endDate: mayBeDate,
  registrationCloses: mayBeDate,
  registrationOpens: mayBeDate,
  startTime: (text) => readTime(text) ?? startAmongWords(text),
  location: (text) => isWords(text) && !answerOf(text),
  endTime: readTime,
  duration: (text) => readDuration(text, 'h') !== undefined,
  year: (text) => /^2\d{3}\b/.test(text),
  month: (text) => /^(0?[1-9]|1[0-2])$/.test(text) || monthNamedBy(text),
  weekday: weekdaysOf,
  day: (text) => /^\D{0,10}\d\d?\D{0,3}(\d\d?\D{0,2})?$/.test(text),
  latitude: isDegrees,
  longitude: (text) => isDegrees(text) && /[.,]\d{3}|^-|°/.test(text),
  coordinates: (text) => /[.,]\d\d|°/.test(text) && positionIn(text),
  distance: (text) => isNumber(text) || isMeasured(text),
  distanceUnit: (text) => readDistance(`1 ${text}`),
  url: isLink,
  registrationUrl: isLink,
  resultsUrl: isLink,
  photosUrl: isLink,
  image: isLink,
  courseUrl: (text, link) => /\.(gpx|geojson)\b/i.test(link ?? text),
  prices: isAmount,
  datedPrice: (text) => isAmount(text) && !isPlainlyDate(text),
  priceUntil: mayBeDate,
  // Under "State", ON is Ontario.
  editionStatus: (text) => text.length > 2 && statusIn(text),
  soldOut: answerOf,
  terrain: terrainOf,
  sport: sportOf,
  courseProfile: profileOf,
  courseType: courseTypeOf,
  participant: participationOf,
  countryIso: countryOf,
  repeats: (text) =>
    soundsLikeRepeat(text) || namesWeekday(text) || areDayLetters(text) || (/\D/.test(text) && answerOf(text)),
  // Whatever is no end date or end time. Beside no repeat, it shows as any other column does.
  repeatUntil: () => true,
};

/** Without a heading to go by, a bare number is no time, price or distance. */
const STRICT_TESTS: Partial<Record<Field, Test>> = {
  startTime: (text) => isClock(text) || /^\d\d?:\d\d(?: \p{L}+)? - /u.test(text),
  // CA and MA are more often states.
  weekday: (text) => !/^[A-Z]{2}$/.test(text) && weekdaysOf(text),
  distance: (text) => (isNumber(text) ? /^(21[.,]1|42[.,]2|13[.,]1|26[.,]2)/.test(text) : isMeasured(text)),
  startDate: isPlainlyDate,
  endTime: isClock,
  // Two letters may as well be a state or a club.
  countryIso: (text) => text.length > 3 && countryOf(text),
  prices: (text) => !isNumber(text) && isAmount(text),
  latitude: (text) => /[.,]\d{3}|°/.test(text) && Math.abs(readDegrees(text) ?? NaN) <= 90,
};

/** Whether most of a column's cells could be values of `field`. */
export function fits(field: Field, sample: SampleCell[], isStrict = false): boolean {
  const test = (isStrict ? STRICT_TESTS[field] : undefined) ?? TESTS[field] ?? isWords;
  const informative = sample.filter(({ text }) => !isToBeAnnounced(text));
  const passed = informative.filter(({ text, link }) => test(text, link)).length;
  // One link is enough, since a column of links often says "on the day" instead.
  if (passed && test === isLink && !isStrict) return true;
  // Bare numbers count too, once another cell is plainly a distance or a latitude.
  const bareNumbers =
    /^(distance|latitude)$/.test(field) && isStrict
      ? informative.filter(({ text }) => isNumber(text) && !test(text)).length
      : 0;
  return passed > 0 && (passed + bareNumbers) * 2 > informative.length - (isStrict ? 0 : 1);
}

const raceWords = fromWords(ROWS, ({ raceLike }) => new RegExp(anyAsWritten(raceLike), 'i'));

/** Higher for cells that differ from each other, are shorter than a sentence and sound like races. */
export function likenessToNames(sample: SampleCell[]): number {
  const texts = sample.map(({ text }) => text);
  const raceLike = texts.filter((text) => raceWords().test(text) || distancesInTitle(text).length).length;
  return new Set(texts).size + raceLike - 2 * texts.filter((text) => text.length > 70).length;
}
