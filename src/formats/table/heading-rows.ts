// The rows between the events: headings, totals and notes.

import ROWS from '../../generated/words/rows.js';
import { monthNamedBy } from '../text/dates.js';
import { fromWords } from '../words/file-language.js';
import { anyAsWritten, whole } from '../words/patterns.js';
import { isBlank, textOfCell } from './cell-text.js';
import { isTotal } from './cell-words.js';
import { isPlainlyDate } from './column-content.js';
import type { Values } from './fields.js';
import type { Row } from './sheet.js';

const note = fromWords(
  ROWS,
  (words) => new RegExp(`^(?:[*#†※]|${whole(anyAsWritten(words.note))})|:$|^(?:\\S+ ){8}`, 'i'),
);
const SEASON = /^(\p{L}{5,9} )?20\d\d([/–-]\d+)?( season| fixtures)?$/iu;

/** Whether the only text of a row is a heading or a note, and not an event of which little is known. */
function isHeading(text: string, { name, startDate, day, raceName, distance }: Values, nameAbove: string): boolean {
  if (!/[\p{L}\p{N}]/u.test(text) || monthNamedBy(text) || SEASON.test(text) || note().test(text)) return true;
  if (text === (startDate ?? day)) return !/^\d\d?\D/.test(text);
  if (text !== name) return !(raceName ?? distance);
  return /^[\p{Lu}\d\s/&-]{4,}$/u.test(name) && nameAbove !== nameAbove.toUpperCase();
}

/** For a row that is no event, its text as a heading, which may be empty. Undefined for an event. */
export function headingIn(row: Row, values: Values, nameAbove = ''): string | undefined {
  const { name, startDate, day, editionId } = values;
  const date = startDate ?? day ?? '';
  if (editionId || (name && /^\d/.test(date) && name !== date && !isTotal(name))) return undefined;
  const texts = [...new Set(row.cells.map(textOfCell).filter((text) => !isBlank(text)))];
  const [first = ''] = texts;
  const hasName = /\p{L}/u.test(name ?? '') && !isTotal(name ?? '') && !isTotal(date);
  const isEmptyOrTotal = !texts.some((text) => /[^\s._=*-]/.test(text)) || (!hasName && texts.some(isTotal));
  const isLoneHeading = texts.length === 1 && (row.isCaption || isHeading(first, values, nameAbove));
  // Reading the date is the slowest test, so it comes last.
  if (!(isEmptyOrTotal || isLoneHeading) || isPlainlyDate(date)) return undefined;
  if (isEmptyOrTotal) return '';
  // Stars at both ends adorn a heading, and at the start alone mark a note.
  const words = first.replace(/[*#]$/.test(first) ? /^[*#]+/ : /:$/, '');
  // "Results of 2026 are online" does not start that year.
  return note().test(words) || first.split(' ').length > 3 ? '' : first;
}
