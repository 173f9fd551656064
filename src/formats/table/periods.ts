// What titles and headings say about the dates below them.

import DATES from '../../generated/words/dates.js';
import { commonEraYear } from '../text/date-shapes.js';
import type { YearHint } from '../text/date-years.js';
import { monthNamedBy } from '../text/dates.js';
import { plainCharacters } from '../text/plain.js';
import { fromWords } from '../words/file-language.js';
import { anyAsWritten, whole } from '../words/patterns.js';
import { oneLine, textOfCell } from './cell-text.js';
import { isPlainlyDate } from './column-content.js';
import type { Row } from './sheet.js';

const FULL_DATE =
  /\d{4}([-/.])\d\d?\1\d\d?|\d\d?([-/.])\d\d?\2\d{4}|\d{4}年\d\d?月\d\d?日|\b\d\d?(?:\.|st|nd|rd|th)? \p{L}{3,9}\.? \d{4}|\p{L}{3,9} \d\d?, \d{4}/gu;
const yearOfTheSheet = fromWords(
  DATES,
  ({ ofSheet }) => new RegExp(`(?:${whole(anyAsWritten(ofSheet))}|©)\\D{0,20}\\d{4}`, 'gi'),
);
/** A year, Thai ones included, with the end of its season. `2000m` is none, but the Lithuanian `2031 m.` is. */
const YEAR = /(?<!\d)(20\d\d|25[6-9]\d)(?: ?[-/] ?(?:20)?(\d\d))?(?!\d|m\b| m\b(?!\.))/g;
const DAY_ALONE =
  /^(?:\p{L}{2,10}\.?,? )?\d\d?(?:\.|st|nd|rd|th|er|日|일)?(?: ?[-–/&] ?(?:\p{L}{2,10}\.? )?\d\d?(?:\.|st|nd|rd|th|日|일)?)?(?: ?[(（]\p{L}{1,9}[)）])?$/u;
const LONGEST_TITLE = 80;
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

/** The year or season that a title names. A date such as "updated 3 May 2026" is about the sheet, and names none. */
export function yearHintOf(title: string, source: string): YearHint | undefined {
  const text = plainCharacters(title.slice(0, 300)).replace(FULL_DATE, '').replace(yearOfTheSheet(), '');
  const years = [...text.matchAll(YEAR)].flatMap(([, digits, next]) => {
    const year = commonEraYear(Number(digits));
    return Number(next) === (year + 1) % 100 ? [year, year + 1] : [year];
  });
  const [year, next, ...others] = new Set(years);
  if (!year || others.length || (next && next !== year + 1)) return undefined;
  // A Japanese 年度 runs from April to March.
  return { year, source, isSeason: Boolean(next), firstMonth: text.includes('年度') ? 4 : undefined };
}

/** The year or season of `fixtures-2027.csv`. A name with more digits has an id, or the day of an export. */
export function yearHintOfFile(url = ''): YearHint | undefined {
  const name = (url.split(/[?#]/)[0]?.split('/').at(-1) ?? '').replace(/%20|_/g, ' ');
  const isPlain = /^\D*20\d\d(?:[- ](?:20)?\d\d)?\D*$/.test(name);
  return isPlain ? yearHintOf(name.replace(/(?<=\d) (?=\d)/, '-'), "the file's name") : undefined;
}

/** The title, the month and the year in force at a row, on the way down a sheet. */
export class Period {
  title?: string;
  yearHint?: YearHint;
  #month?: number;
  /** The year came with a month, so a later "January" alone starts the next. */
  #isYearOfMonth = false;

  /** Takes in a heading, or a cell of a column for the month or the year, which may be filled only where they change. */
  note(text: string, source: string, isColumn = false): void {
    const month = isColumn && /^\d\d?$/.test(text) ? Number(text) : monthNamedBy(text);
    const hint = yearHintOf(text, source);
    const previous = this.yearHint;
    if (hint) {
      this.#isYearOfMonth = Boolean(month);
      const isExact = (isColumn || this.#isYearOfMonth) && !hint.isSeason;
      const isNew = hint.year !== previous?.year || hint.isSeason !== previous.isSeason;
      if (isNew) this.yearHint = isExact ? { ...hint, isExact } : hint;
    } else if (previous && this.#isYearOfMonth && month && month < (this.#month ?? 0)) {
      this.yearHint = { ...previous, year: previous.year + 1 };
    }
    this.#month = month ?? this.#month;
  }

  noteTitle({ cells }: Row): void {
    const text = oneLine(textOfCell(cells.find(Boolean) ?? ''));
    if (/\p{L}/u.test(text) && text.length <= LONGEST_TITLE && !monthNamedBy(text)) this.title = text;
  }

  /** Adds the month to a date such as `Sat 13th`. `12/6` has one already. */
  complete(date: string): string {
    const month = MONTHS[(this.#month ?? 0) - 1];
    if (!month || !DAY_ALONE.test(date) || /\d\/\d\d?$/.test(date) || isPlainlyDate(date)) return date;
    return `${date.replace(/(?<=\d)[日일]/g, ' ')} ${month}`;
  }
}
