// Rows that say one thing of the rows around them: their day, their weekday or their time.

import { weekdaysOf } from '../text/calendar-names.js';
import { monthNamedBy } from '../text/dates.js';
import { textOfCell } from './cell-text.js';
import { isClock, isPlainlyDate } from './column-content.js';
import { mayMean } from './headings.js';
import type { Row } from './sheet.js';

const LONGEST_LINE = 200;
export const SAMPLE_ROWS = 60;

/** The text of a row that has only one, which a merged cell may repeat. */
export function loneText({ cells }: Row): string | undefined {
  const first = cells.find(Boolean) ?? '';
  return first.length <= LONGEST_LINE && cells.every((cell) => !cell || cell === first) ? textOfCell(first) : undefined;
}

export const namesRound = (text: string): boolean => mayMean(text.replace(/\d+\.?/, '').trim(), 'round');

/** The day of a row that says only `Sunday 22 August 2027`, or that and its round, in one cell or two. */
export function dayIn({ cells }: Row): string | undefined {
  const texts = new Set(cells.filter(Boolean));
  if (texts.size > 2 || [...texts].some(({ length }) => length > LONGEST_LINE)) return undefined;
  const parts = [...texts].map(textOfCell).flatMap((text) => (isPlainlyDate(text) ? text : text.split(/ [-–|] | ?: /)));
  const [day, ...others] = parts.filter((part) => !namesRound(part));
  return day && !others.length && isPlainlyDate(day) ? day : undefined;
}

/** The weekday of a row that says only `Monday` or `Mondays:`. `Mar` is a month. */
export function weekdayIn(row: Row): string | undefined {
  const text = loneText(row)?.replace(/:$/, '') ?? '';
  return text && (weekdaysOf(text) ?? weekdaysOf(text.replace(/(?<=...)s$/, ''))) && !monthNamedBy(text)
    ? text
    : undefined;
}

export const hasLinesToFold = (rows: Row[]): boolean =>
  rows.slice(0, SAMPLE_ROWS).some((row) => dayIn(row) ?? weekdayIn(row)) ||
  rows.some((row) => isClock(loneText(row) ?? ''));
