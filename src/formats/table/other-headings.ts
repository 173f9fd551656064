import HEADING_PARTS from '../../generated/words/headingParts.js';
import { fromWords } from '../words/file-language.js';
import { anyAsWritten } from '../words/patterns.js';

const inHeading = (list: string): RegExp => new RegExp(anyAsWritten(list), 'i');
/** Headings of what is not the event's day, start or name. */
export const otherHeadings = fromWords(HEADING_PARTS, ({ otherDate, otherTime, person }) => ({
  date: inHeading(otherDate),
  time: inHeading(otherTime),
  name: inHeading(person),
}));
