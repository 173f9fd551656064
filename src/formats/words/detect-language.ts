// Finds the language of a file by the file's own words, so that it reads the same for every visitor.

import { LANGUAGES } from '../../generated/words/languages.js';
import { appendTo, getOrCreate } from '../../model/maps.js';
import { lookUp } from '../table/heading-index.js';
import { gateOf } from '../table/withholding-words.js';
import { monthNamedBy } from '../text/dates.js';
import { plainWords } from '../text/plain.js';
import { gateStemOf, headingStemOf, inLanguage, monthStemOf, type FileLanguage } from './file-language.js';
import { scriptsFor, type Extend } from './other-scripts.js';

export interface DetectedLanguage {
  language?: FileLanguage;
  /** Says which month was taken for a word that another language, which fits as well, has for another month. */
  doubt?: string;
}

type Entry = (typeof LANGUAGES)[number];

/** The headings and some dates are enough. */
const MOST_ROWS = 300;
const LONGEST_TEXT = 50;
/** A word after a number, as in `8 czerwca` and `2031 m. birželio`. */
const MONTH_IN_DATE = /(?<=\d\p{L}{0,3}[.,]? ?(?:(?:de|d'|o|m\.) ?)?)(?<!\p{L})[\p{L}\p{M}]{3,}/gu;

/** The languages of each word that gives one away. */
let clues: Record<'headings' | 'months', Map<string, Entry[]>> | undefined;

function indexOf(kind: 'headings' | 'months'): Map<string, Entry[]> {
  const index = new Map<string, Entry[]>();
  for (const entry of LANGUAGES) for (const word of entry[kind].match(/\S+/g) ?? []) appendTo(index, word, entry);
  return index;
}

function firstRows(rows: Iterable<string[]>): string[][] {
  const first: string[][] = [];
  for (const row of rows) if (first.push(row.filter(({ length }) => length <= LONGEST_TEXT)) === MOST_ROWS) break;
  return first;
}

/** "Dystans (km)" and "Název / Name" are what their first part says. */
const keyOf = (heading: string): string => heading.replace(/[([/].*|[^\p{L}\p{M}\d]/gu, '');

/** The first row with the most headings. In another, "Dan" or "Camp" is a heading in Croatian or Catalan by chance. */
function headingsIn(rows: string[][], isClue: (key: string) => boolean): string[] {
  const isKnown = (key: string): boolean => isClue(key) || Boolean(lookUp(key));
  const undated = rows.filter((row) => !row.some((cell) => /^\p{Nd}.*\p{Nd}.*\p{Nd}/u.test(cell)));
  const [header = []] = bestOf(undated, (row) => row.filter((cell) => isKnown(keyOf(plainWords(cell)))).length);
  return header.length > 1 ? header : [];
}

/** A heading counts twice where its accents are the language's too, as those of the Slovak "Deň" are not Czech. */
function fitOf(language: FileLanguage, headings: string[], inDates: string[]): number {
  const own = new Set(Object.values(language.sections.headings ?? {}).flatMap((list) => list.split(' ').map(keyOf)));
  const known = inLanguage(language, () => headings.filter((heading) => lookUp(keyOf(plainWords(heading)))));
  const months = Object.values(language.sections.months ?? {}).flatMap((list) => list.split(' '));
  return (
    Number(inDates.some((word) => months.includes(word))) +
    known.length +
    known.filter((heading) => own.has(keyOf(heading.toLowerCase()))).length
  );
}

/** The items that score highest, unless none scores. */
function bestOf<Item>(items: Item[], scoreOf: (item: Item) => number): Item[] {
  const scores = items.map(scoreOf);
  const best = Math.max(...scores);
  return best > 0 ? items.filter((_, index) => scores[index] === best) : [];
}

function doubtAmong([taken, ...others]: FileLanguage[], words: string[]): string | undefined {
  const monthIn = (language: FileLanguage | undefined, word: string): number | undefined =>
    inLanguage(language, () => monthNamedBy(word));
  for (const word of words) {
    const month = monthIn(taken, word);
    const other = others.find((language) => (monthIn(language, word) ?? month) !== month);
    if (month && other) {
      return `"${word}" is read as month ${month}, as in ${taken?.name}. In ${other.name} it is month ${monthIn(other, word)}. To settle it, write the headings in your language, or the months as numbers.`;
    }
  }
  return undefined;
}

/** The languages whose clues `rows` have most of, with the headings and the words in dates that were looked at. */
export function likeliestLanguages(rows: Iterable<string[]>): {
  entries: Entry[];
  headings: string[];
  inDates: string[];
} {
  const index = (clues ??= { headings: indexOf('headings'), months: indexOf('months') });
  const sample = firstRows(rows);
  const languagesOf = (key: string): Entry[] => index.headings.get(key) ?? index.headings.get(headingStemOf(key)) ?? [];
  const headings = headingsIn(sample, (key) => languagesOf(key).length > 0);
  const withNumbers = [...new Set(sample.flat())].filter((cell) => /\p{Nd}/u.test(cell));
  const inDates = [...new Set(withNumbers.flatMap((cell) => plainWords(cell).match(MONTH_IN_DATE) ?? []))];
  const byHeadings = headings.flatMap((heading) => languagesOf(keyOf(plainWords(heading))));
  const byMonths = inDates.flatMap((word) => index.months.get(monthStemOf(word)) ?? []);
  // However many dates there are, they say less than one heading.
  const votesOf = (entry: Entry): number =>
    byHeadings.filter((each) => each === entry).length + Number(byMonths.includes(entry)) / 2;
  return { entries: bestOf(LANGUAGES, votesOf), headings, inDates };
}

const wordsOf = (entries: Entry[]): Promise<FileLanguage[]> =>
  Promise.all(entries.map(async ({ load }) => (await load()).default));

const forGates = new Map<FileLanguage, FileLanguage>();

/** One heading says nothing of how the dates are written. */
function gatesAlone(language: FileLanguage): FileLanguage {
  const { gates, answers, verdicts } = language.sections;
  const name = `${language.name}, only for what holds rows back`;
  return getOrCreate(forGates, language, () => ({ name, isYearFirst: false, sections: { gates, answers, verdicts } }));
}

/** A form in English may have a Polish "Zatwierdzone", which must hold its rows back all the same. */
async function languageOfGate(headings: string[], extend: Extend): Promise<FileLanguage | undefined> {
  const isUnknown = (heading: string): boolean => !lookUp(keyOf(plainWords(heading))) && !gateOf(heading);
  const unknown = inLanguage(extend(), () => headings.filter(isUnknown));
  const stems = unknown.map((heading) => gateStemOf(keyOf(plainWords(heading))));
  const likely = LANGUAGES.filter(({ gates }) => gates.split(' ').some((stem) => stems.includes(stem)));
  return (await wordsOf(likely)).map(gatesAlone).find((language) => inLanguage(language, () => unknown.some(gateOf)));
}

/** Fetches the words that `rows` of cells or keys need: those of their language and of their script. */
export async function detectLanguage(rows: Iterable<string[]>): Promise<DetectedLanguage> {
  const sample = firstRows(rows);
  const extend = await scriptsFor(sample);
  const { entries, headings, inDates } = inLanguage(extend(), () => likeliestLanguages(sample));
  if (!entries.length) return { language: extend(await languageOfGate(headings, extend)) };
  const loaded = (await wordsOf(entries)).flatMap((language) => extend(language) ?? []);
  // Neighbours such as Danish and Norwegian share their clues, so all their headings decide.
  const tied = bestOf(loaded, (language) => 1 + fitOf(language, headings, inDates));
  return { language: tied[0], doubt: doubtAmong(tied, inDates) };
}
