import HEADING_PARTS from '../../generated/words/headingParts.js';
import JOINING from '../../generated/words/joining.js';
import { splitLimit } from '../text/dated-prices.js';
import { distanceUnitOf } from '../text/distances.js';
import { plainCharacters, plainWords } from '../text/plain.js';
import { fromWords, listsOf } from '../words/file-language.js';
import { anyAsWritten, exactly } from '../words/patterns.js';
import type { Field } from './fields.js';
import { lookUp, type Meaning } from './heading-index.js';
import { meaningsByParts } from './heading-parts.js';

const LONGEST_HEADING = 80;
const TRANSLATED: Field[] = ['name', 'description', 'location', 'city', 'dateText'];

/** Words that "Date of the race" and "Nom de la course" can do without. */
const patterns = fromWords(HEADING_PARTS, ({ article, subject }) => ({
  article: exactly(article),
  subject: exactly(subject),
  and: new RegExp(`[/&|,]| (?:-|${anyAsWritten(listsOf(JOINING).and)}) `, 'i'),
}));
const isArticle = (word: string): boolean => patterns().article.test(word);
const isSubject = (word: string): boolean => patterns().subject.test(word);

export const sameHeading = (a: string, b: string): boolean => plainWords(a) === plainWords(b);

export const wordsOf = (heading: string): string[] =>
  plainWords(heading.replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/g, ' ')).match(
    /[\p{L}\p{M}\d+]+|[£€$]/gu,
  ) ?? [];

const isUnit = (word: string): boolean =>
  Boolean(distanceUnitOf(word)) || /^(ft|feet|[£€$]|eur|gbp|usd|chf|\d+)$/.test(word);

/** Tries the whole heading, then drops its articles, its units and words such as "race" in turn. */
function meaningsOfPhrase(phrase: string): Meaning[] | undefined {
  let words = wordsOf(phrase);
  let found = lookUp(words.join(''));
  for (const isSpare of [isArticle, isUnit, isSubject]) {
    words = words.filter((word) => !isSpare(word));
    found ??= lookUp(words.join(''));
  }
  return found;
}

const headsPrices = (phrase: string): boolean | undefined =>
  meaningsOfPhrase(phrase)?.some(({ field }) => field === 'prices' || field === 'datedPrice');

function translationOf(heading: string): Meaning[] | undefined {
  const [, base = '', tag = ''] =
    /^(.+?)[ _.:([-]+([a-z]{2}(?:[-_ ](?:[a-z]{2}|han[st]|\d{3}))?)[)\]]?$/i.exec(heading) ?? [];
  const meanings = meaningsOfPhrase(base) ?? [];
  // "Start (ET)" is not in Estonian.
  if (meanings.some(({ field }) => field === 'startTime')) return undefined;
  const meaning = meanings.find(({ field }) => field === 'raceName' || TRANSLATED.includes(field));
  const language = tag.slice(0, 2).toLowerCase();
  // "Race No" and "Event ID" are not Norwegian and Indonesian.
  const isOtherWord =
    /^(no|id|nr|km|mi|to)$/.test(language) && !/^(name|description)[_.([ ]|^(location|city)[_([ ]/i.test(heading);
  if (!meaning || isOtherWord || !Intl.DateTimeFormat.supportedLocalesOf(language).length) return undefined;
  const field = meaning.field === 'raceName' ? 'name' : meaning.field;
  // `location_id` is more often a number than Indonesian.
  return [{ field, isSure: language !== 'id', language: language + tag.slice(2).replace(' ', '-') }];
}

/** The fields that a heading may name, likeliest first. */
export function meaningsOf(written: string): Meaning[] {
  if (written.length > LONGEST_HEADING) return [];
  const heading = plainCharacters(written.replaceAll('\n', ' / '));
  if (heading.endsWith('#')) return [];
  const bare = heading.replace(/[([][^()[\]]*[)\]]/g, ' ');
  // "Date & time" and "Datum / Date" are what their first part says.
  const [first = ''] = bare.split(patterns().and);
  const words = wordsOf(bare).filter((word) => !isArticle(word));
  return (
    lookUp(plainWords(heading)) ??
    translationOf(heading) ??
    (splitLimit(heading, headsPrices) && [{ field: 'datedPrice', isSure: true }]) ??
    meaningsOfPhrase(bare) ??
    meaningsOfPhrase(first) ??
    meaningsByParts(words, heading.endsWith('.'))
  );
}

export const mayMean = (heading: string, ...wanted: Field[]): boolean =>
  meaningsOf(heading).some(({ field }) => wanted.includes(field));

export const headsDates = (heading: string): boolean =>
  meaningsOf(heading).some(({ field, isSure }) => isSure && field === 'startDate');

/** `Playing field`, or `Room`. */
export const endsInVenue = (heading: string): boolean =>
  meaningsOf(wordsOf(heading).at(-1) ?? '')
    .map(({ field }) => field)
    .join() === 'location';

/** The words of a heading that may name a unit or a currency: `km` in `distanceKm`, `£` in `Fee (£)`. */
export const unitWordsOf = (heading: string): string[] => wordsOf(heading.slice(0, LONGEST_HEADING)).reverse();
