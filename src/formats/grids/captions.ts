import { mayMean, wordsOf } from '../table/headings.js';
import { soundsLikeVenue } from '../table/match-words.js';
import { monthNamedBy } from '../text/dates.js';
import { splitTime } from '../text/split-time.js';

/** It heads what events are called after. */
export const headsNames = (heading: string): boolean => mayMean(heading, 'name', 'raceName', 'awayTeam', 'opponent');

const namesVenue = (caption: string): boolean =>
  soundsLikeVenue(caption) || wordsOf(caption).some((word) => mayMean(word, 'location'));

const KINDS: [heading: string, test: (caption: string) => unknown][] = [
  ['Time', splitTime],
  ['Year', (caption) => /^20\d\d$/.test(caption)],
  ['Month', monthNamedBy],
];

/** The heading under which the captions over a grid's columns belong, once they are cells of a list. */
export function headingFor(captions: string[]): string {
  const [heading] = KINDS.find(([, test]) => captions.every((caption) => caption && test(caption))) ?? [];
  return heading ?? (captions.filter(namesVenue).length * 3 > captions.length ? 'Venue' : 'Category');
}
