import HEADING_PARTS from '../../generated/words/headingParts.js';
import { plainWords } from '../text/plain.js';
import { fromWords } from '../words/file-language.js';
import { anyAsWritten, exactly } from '../words/patterns.js';

const inHeading = (list: string): RegExp => new RegExp(anyAsWritten(list), 'i');
/** Headings of what is not the event's day, start or name. */
export const otherHeadings = fromWords(HEADING_PARTS, ({ otherDate, otherTime, person }) => ({
  date: inHeading(otherDate),
  time: inHeading(otherTime),
  name: inHeading(person),
}));

const wholeHeadings = fromWords(HEADING_PARTS, ({ topic, season }) => ({
  topic: exactly(topic),
  season: exactly(season),
}));

/** `Topic`, `Walk` or `Tournament`. */
export const headsTopics = (heading: string): boolean => wholeHeadings().topic.test(plainWords(heading));

export const headsSeasons = (heading: string): boolean => wholeHeadings().season.test(plainWords(heading));
