import { readTime } from './times.js';

/** Enough for `7.30 pm to 9 pm`. */
const MOST_WORDS = 6;
/** Ages and years may come before it. */
const MOST_NUMBERS = 4;
const LONGEST_LINE = 200;
/** `10`, `8-12`, `2015` and `4.` are more often ages, years and classes. */
const BARE_NUMBERS = /^[\d -]+$|^\d+[.,]\d$|^\d\d?\.(?: ?- ?\d\d?\.)?$/;

export const withoutEdges = (text: string): string => text.replace(/^[\s,;:|–—-]+|[\s,;:|–—-]{1,9}$/g, '');

/** The first time or span of time in a line, and the words on each side of it. */
export function splitTime(line: string): { before: string; time: string; after: string } | undefined {
  const words = line.length > LONGEST_LINE ? [] : line.split(/\s+/);
  const numbers = [...words.keys()].filter((index) => /^\(?\p{Nd}/u.test(words[index] ?? ''));
  for (const first of numbers.slice(0, MOST_NUMBERS)) {
    for (let end = Math.min(first + MOST_WORDS, words.length); end > first; end--) {
      const time = withoutEdges(words.slice(first, end).join(' ').replace(/[()]/g, ''));
      if (BARE_NUMBERS.test(time) || !readTime(time)) continue;
      return {
        before: withoutEdges(words.slice(0, first).join(' ')),
        time,
        after: withoutEdges(words.slice(end).join(' ')),
      };
    }
  }
  return undefined;
}
