import MONTHS from '../../generated/words/months.js';
import WEEKDAYS from '../../generated/words/weekdays.js';
import { fileLanguage, listsOf, ownLists, perLanguage, type Section } from '../words/file-language.js';
import { anyOf, whole } from '../words/patterns.js';
import { cached } from './cached.js';
import { plainWords } from './plain.js';

/** What a word of a date may mean: `mar` is March and Tuesday, `do` Thursday and Sunday. January and Monday are 1. */
export interface CalendarNames {
  /** Undefined too for a word that starts the names of two months. */
  monthOf(word: string): number | undefined;
  weekdaysOf(word: string): number[] | undefined;
}

const ENGLISH_MONTHS = Object.keys(MONTHS.lists);
const ENGLISH_WEEKDAYS = Object.keys(WEEKDAYS.lists);
const SHORTEST_MONTH = 3;
const SHORTEST_WEEKDAY = 2;
const LONGEST_SHORT_FORM = 3;

/** The numbers, from 1, of the lists that hold `text`. */
const listsWith = (text: string, lists: string[]): number[] =>
  lists.map((list, index) => (list.includes(text) ? index + 1 : 0)).filter(Boolean);

/** Every name has a space on each side. People cut names short wherever they like: Sept, Thurs, Febr. */
const calendarNames = (months: string[], weekdays: string[]): CalendarNames => ({
  monthOf: cached((word) => {
    const [exact] = listsWith(` ${word} `, months);
    // `mar` is March, although the Finnish for November starts so too. Romanian's `marti` is Tuesday, and no `martie`.
    if (exact ?? (word.length < SHORTEST_MONTH || listsWith(` ${word} `, weekdays).length)) return exact;
    const [month, other] = listsWith(` ${word}`, months);
    return other ? undefined : month;
  }),
  weekdaysOf: cached((word) => {
    const found = listsWith(word.length < SHORTEST_WEEKDAY ? ` ${word} ` : ` ${word}`, weekdays);
    return found.length ? found : undefined;
  }),
});

/** Beside a file's own language, other languages' short forms are too often its words: Polish `do`, Lithuanian `kas`. */
const withoutShortForms = (names: CalendarNames, own: CalendarNames): CalendarNames => ({
  monthOf: (word) => own.monthOf(word) ?? (word.length > LONGEST_SHORT_FORM ? names.monthOf(word) : undefined),
  weekdaysOf: (word) => own.weekdaysOf(word) ?? (word.length > LONGEST_SHORT_FORM ? names.weekdaysOf(word) : undefined),
});

const spaced = (lists: string[]): string[] => lists.map((list) => ` ${list} `);

/** The English names, with those of the file's own language. */
const likeliest = (section: Section<string>, english: string[]): string[] =>
  spaced(english.map((name) => `${name} ${name.slice(0, SHORTEST_MONTH)} ${ownLists(section)[name] ?? ''}`));

/** The generated lists are in plain words already, and in the calendar's order. */
const namesInTurn = perLanguage(() => {
  const likely = calendarNames(likeliest(MONTHS, ENGLISH_MONTHS), likeliest(WEEKDAYS, ENGLISH_WEEKDAYS));
  const any = calendarNames(spaced(Object.values(MONTHS.lists)), spaced(Object.values(WEEKDAYS.lists)));
  return [likely, fileLanguage()?.sections.months ? withoutShortForms(any, likely) : any];
});

/** Tries `read` with the likeliest names first, so that `on` is not the Swedish for Wednesday in an English date. */
export function withCalendarNames<Result>(read: (names: CalendarNames) => Result | undefined): Result | undefined {
  return namesInTurn().reduce<Result | undefined>((result, names) => result ?? read(names), undefined);
}

/** Longest first: in Vietnamese, "month ten" starts "month ten one". */
const longNames = perLanguage(() =>
  Object.entries({ ...listsOf(MONTHS), ...listsOf(WEEKDAYS) })
    .flatMap(([english, list]) => list.split(' ').map((name) => ({ english, name })))
    .filter(({ name }) => /[^\p{L}\p{M}]/u.test(name))
    .sort((a, b) => b.name.length - a.name.length)
    .map(({ english, name }) => ({ english, pattern: new RegExp(`(?<!\\d)${whole(anyOf(name))}(?!\\d)`, 'g') })),
);

/** `text` with the English for each name that is more than one word, such as `thang 6` or `dydd sul`. */
export const withOneWordNames = (text: string): string =>
  longNames().reduce((result, { english, pattern }) => result.replace(pattern, english), text);

const ROMAN_MONTHS = 'i ii iii iv v vi vii viii ix x xi xii'.split(' ');
const ROMAN_MONTH = /(?<=\d[. -]{1,2})[ivx]{1,4}(?=[. -]{1,2}\d{4})|(?<=\d{4}[. -]{1,2})[ivx]{1,4}(?=[. -]{1,2}\d)/g;

/** `8.VI.2031` as `8.june.2031`. Without a year, the letters are too often words. */
export const withoutRomanMonths = (text: string): string =>
  text.replace(ROMAN_MONTH, (numeral) => ENGLISH_MONTHS[ROMAN_MONTHS.indexOf(numeral)] ?? numeral);

/** The weekdays that a word such as `Sat`, `(日)` or `Mi.` may mean. */
export const weekdaysOf = cached((text): number[] | undefined => {
  const word = withOneWordNames(plainWords(text.slice(0, 30))).replace(/-feira|[ .,()]/g, '');
  return withCalendarNames((names) => names.weekdaysOf(word));
});

/** In English, from 1 for Monday. */
export const weekdayName = (weekday: number): string =>
  (ENGLISH_WEEKDAYS[weekday - 1] ?? '').replace(/^./, (letter) => letter.toUpperCase());

/** Whether a word of `text` is a weekday, perhaps in the plural: `Mon & Wed`, `dienstags`, `по средам`. */
export function namesWeekday(text: string): boolean {
  const words = withOneWordNames(plainWords(text.slice(0, 100))).match(/[\p{L}\p{M}]+/gu) ?? [];
  const isWeekday = (word: string): boolean =>
    Boolean(weekdaysOf(word) ?? (word.length > 5 && weekdaysOf(word.slice(0, -2))));
  // Two letters start the name of a weekday in some language too easily to count alone.
  return words.every(isWeekday) ? words.length > 0 : words.some((word) => word.length > 2 && isWeekday(word));
}
