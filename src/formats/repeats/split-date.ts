import JOINING from '../../generated/words/joining.js';
import { isPlainlyDate } from '../table/column-content.js';
import { weekdaysOf } from '../text/calendar-names.js';
import { monthNamedBy } from '../text/dates.js';
import { withoutEdges } from '../text/split-time.js';
import { readTime } from '../text/times.js';
import { fromWords } from '../words/file-language.js';
import { anyAsWritten } from '../words/patterns.js';

const LONGEST_LINE = 200;
/** Enough for `Sat 12 - Sun 13 June 2027, 10 am`. */
const MOST_WORDS = 10;

const isDay = (text: string): boolean => isPlainlyDate(text) && !readTime(text);
const offersOther = fromWords(JOINING, ({ or }) => new RegExp(`^\\(?${anyAsWritten(or)} `, 'i'));

const isBracketed = (text: string): boolean => /^\([^()]*\)$/.test(text);

/** Otherwise they may be a part of the date that was mistyped, or another date. */
const areApart = (words: string): boolean =>
  isBracketed(words) ||
  !words.split(/[\s,]+/).some((word) => /^\p{Nd}+(st|nd|rd|th|\.)?$|\d[-./]\d/u.test(word) || monthNamedBy(word));

/** The date with which a line starts or ends, and its other words: `6 March - Quiz`, `Quiz (6 March)`. */
export function splitDate(line: string): { date: string; words: string } | undefined {
  const all = line.length > LONGEST_LINE ? [] : line.split(/\s+/);
  for (let count = Math.min(all.length - 1, MOST_WORDS); count > 0; count--) {
    const [leading, rest] = [all.slice(0, count).join(' '), all.slice(count).join(' ')];
    const isLabel = leading.endsWith(':');
    if (isDay(withoutEdges(leading)) && !offersOther().test(rest) && (isLabel || areApart(withoutEdges(rest))))
      return { date: withoutEdges(leading), words: withoutEdges(rest) };

    const [start, trailing] = [all.slice(0, -count).join(' '), all.slice(-count).join(' ')];
    const date = withoutEdges(isBracketed(trailing) ? trailing.slice(1, -1) : trailing);
    // "Before 6 March" is no day.
    const isSetOff =
      isBracketed(trailing) ||
      /[:,–—-]$/.test(start) ||
      /^[–—-] /.test(trailing) ||
      weekdaysOf(date.split(' ')[0] ?? '');
    if (isSetOff && isDay(date) && (start.endsWith(':') || areApart(withoutEdges(start))))
      return { date, words: withoutEdges(start) };
  }
  return undefined;
}
