import HEADINGS from '../../generated/words/headings.js';
import { appendTo } from '../../model/maps.js';
import { plainWords } from '../text/plain.js';
import { otherScriptsLists, ownLists, perLanguage, type Lists } from '../words/file-language.js';
import type { Field } from './fields.js';

/** A field that a heading may name. Unless it `isSure`, the cells must fit the field too. */
export interface Meaning {
  field: Field;
  isSure: boolean;
  /** For a translation, such as `name_fr`. */
  language?: string;
  /** The heading is in no list, so it gives way to one that is. */
  isByParts?: boolean;
}

const SHORTEST_STEM = 4;

const keyOf = (words: string): string => words.replace(/[^\p{L}\p{M}\d+]/gu, '');

/** A word with `?` means the field only where the cells fit it: "Start" may be a day, a time or a place. */
function indexOf(lists: Lists): Map<string, Meaning[]> {
  const meanings = new Map<string, Meaning[]>();
  for (const [field, list] of Object.entries(lists) as [Field, string][]) {
    for (const word of plainWords(list).match(/\S+/g) ?? [])
      appendTo(meanings, word.replace(/[_?]/g, ''), { field, isSure: !word.endsWith('?') });
  }
  return meanings;
}

const common = indexOf(HEADINGS.lists);

/** In a file of its own, a language's meanings for a word come first, and the common ones only where the cells fit. */
const meaningsByKey = perLanguage(() => {
  const meanings = new Map([...common, ...indexOf(otherScriptsLists(HEADINGS))]);
  for (const [key, own] of indexOf(ownLists(HEADINGS))) {
    const others = (meanings.get(key) ?? []).filter(({ field }) => !own.some((meaning) => meaning.field === field));
    meanings.set(key, [...own, ...others.map(({ field }) => ({ field, isSure: false }))]);
  }
  return meanings;
});

export const lookUp = (words: string): Meaning[] | undefined => meaningsByKey().get(keyOf(words));

/** What `Beschr.` means, where all the headings that start so mean the same. */
export function lookUpShortened(stem: string): Meaning[] {
  if (stem.length < SHORTEST_STEM) return [];
  const found = [...meaningsByKey()].flatMap(([key, meanings]) => (key.startsWith(stem) ? meanings : []));
  const sure = found.filter(({ isSure }) => isSure);
  return sure.every(({ field }) => field === sure[0]?.field) ? sure.slice(0, 1) : [];
}
