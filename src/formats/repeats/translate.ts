import RANGES from '../../generated/words/ranges.js';
import LEXICONS from '../../generated/words/repeats.js';
import { plainWords } from '../text/plain.js';
import { fileLanguage, fromWords, perLanguage, type Lists } from '../words/file-language.js';
import { anyOf, LETTERS, sourcesOf } from '../words/patterns.js';
import { EDGE } from './range-words.js';

/** The plain English that pattern.ts reads, for each list whose name is not that already. `#2` is "second". */
const MEANINGS: Record<string, string> = {
  weekdays: 'every mon to fri',
  weekends: 'every sat sun',
  fortnightly: '2 weekly',
  quarterly: 'every 3 month',
  first: '#1',
  second: '#2',
  third: '#3',
  fourth: '#4',
  fifth: '#5',
  last: '#-1',
  two: '2',
  three: '3',
  four: '4',
  six: '6',
};

const MARKS: Record<string, string> = { '-': 'dash', '~': 'to' };

const SPACE = /[ ,.;:&+*/・·'()]*/y;
const number = fromWords(RANGES, ({ beforeOrdinal, afterOrdinal }) =>
  sticky(
    String.raw`(${anyOf(beforeOrdinal)})?(\d\d?)(?!\d|[:h]\d|\.\d)(${anyOf(afterOrdinal)})?(?![${LETTERS}])|(\d\d?)(?!\d)`,
  ),
);

interface Language {
  /** Matches where any of its words does, which spares trying each. */
  anyWord: RegExp;
  words: { meaning: string; pattern: RegExp }[];
}

const sticky = (source: string): RegExp => new RegExp(source, 'y');

const compile = (lexicon: Lists): Language => ({
  anyWord: sticky(anyOf(...Object.values(lexicon)) + EDGE),
  words: Object.entries(lexicon).flatMap(([name, list]) =>
    sourcesOf(plainWords(list)).map((source) => ({ meaning: MEANINGS[name] ?? name, pattern: sticky(source + EDGE) })),
  ),
});

const COMMON_LANGUAGES = LEXICONS.map(compile);

/** The file's own language comes first, else English. */
const languages = perLanguage(() => {
  const own = fileLanguage()?.sections.repeats;
  return own ? [compile(own), ...COMMON_LANGUAGES] : COMMON_LANGUAGES;
});

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** The meaning and the length of the longest word at `index`. */
function wordAt(text: string, index: number, { anyWord, words }: Language): [string, number] {
  const [written = '', before, digits, after, bare] = matchAt(number(), text, index) ?? [];
  let best: [string, number] = [bare ?? `${(before ?? after) ? '#' : ''}${Number(digits)}`, written.length];
  const mark = MARKS[text.charAt(index)];
  if (mark) best = [/\d/.test(text.charAt(index - 1)) ? 'filler' : mark, 1];
  for (const { meaning, pattern } of matchAt(anyWord, text, index) ? words : []) {
    const length = matchAt(pattern, text, index)?.[0].length ?? 0;
    if (length > best[1]) best = [meaning, length];
  }
  return best;
}

/** The start of a text in plain English, and the rest as it was. */
export interface Translation {
  english: string;
  rest: string;
}

/** For each language, the likeliest first, every start of `text` that it has the words for, longest first. */
export function translationsOf(text: string): Translation[][] {
  return languages().map((language) => {
    const found: Translation[] = [];
    let english = '';
    for (let index = 0; ;) {
      index += matchAt(SPACE, text, index)?.[0].length ?? 0;
      const [meaning, length] = wordAt(text, index, language);
      if (!length) return found.reverse();
      index += length;
      if (meaning !== 'filler') english += `${meaning} `;
      found.push({ english, rest: text.slice(index) });
    }
  });
}
