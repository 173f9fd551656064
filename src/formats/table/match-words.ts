// What people write in the cells of a list of matches.

import MATCHES from '../../generated/words/matches.js';
import SIDES from '../../generated/words/sides.js';
import { plainCharacters, plainWords } from '../text/plain.js';
import { fromWords } from '../words/file-language.js';
import { anyAsWritten, anyOf, LETTERS, whole } from '../words/patterns.js';
import { codesOf, vocabulary } from '../words/vocabulary.js';

export type Side = 'home' | 'away' | 'neutral';

const sideNamedBy = vocabulary<Side>(codesOf(SIDES));

const matchWords = fromWords(MATCHES, ({ letters, versus, venue }) => ({
  letters: plainWords(letters).split(' '),
  versus: new RegExp(` ${anyAsWritten(versus)}\\.? `),
  venue: new RegExp(`${whole(anyOf(venue))}|\\d{5} [${LETTERS}]`),
}));

/** The letters for home and away. They come in pairs, since T is at home in Dutch and away in Italian. */
export const sideLetters = (): string[] => matchWords().letters;

export function sideOf(text: string, letters = 'ha'): Side | undefined {
  const word = plainWords(text.slice(0, 40)).replace(/^\((.*)\)$|\*+$/, '$1');
  if (word === letters[0]) return 'home';
  return word === letters[1] ? 'away' : word === 'v' ? undefined : sideNamedBy(word);
}

export const isBye = vocabulary(codesOf(MATCHES, 'bye'));

export const isUnplayed = vocabulary(codesOf(MATCHES, 'scheduled'));

/** What stands between two teams until there is a score. */
export const isVersus = (text: string): boolean => /^(vs?\.?|x|@|[-–:_ ]+)$/i.test(text);

/** `2-1`, `3 : 0`, `2½–1½`, `W 3-1`, `○3-1`, `1:1 (0:1)`. */
export const SCORE = /^(\p{L}{1,5} |\p{S} ?)?(\d{1,3}(?:[.,]5|½)?|½) ?[-–:/x] ?(\d{1,3}(?:[.,]5|½)?|½)(?![-–:/.]?\d)/u;

/** The teams of `Rovers v Town`, or with `byDash` also of `Rovers - Town`. */
export function splitPairing(text: string, byDash: boolean): [string, string] | undefined {
  if (text.length > 120) return undefined;
  const ways = [matchWords().versus, ...(byDash ? [/ [-–—x:] /] : [])];
  const spaced = text.replace(/\s+/g, ' ');
  const [home, away] = ways.map((way) => spaced.split(way)).find(({ length }) => length === 2) ?? [];
  // In `Cup final: Rovers v Town`, the first team starts after the colon.
  return home && away ? [home.replace(/^.*: /, ''), away.replace(/ \(.*\)$/, '')] : undefined;
}

export const soundsLikeTeam = (text: string): boolean =>
  /\b(A?FC|RFC|CF|CD|SV|TSV|TuS|SG|Vf[BLR]|United|Utd|Rovers|Wanderers|Ladies|Mens?|Womens?|Damen|Herren|Dames|Heren|XI|XV|III?)\b/.test(
    plainCharacters(text),
  );

export const soundsLikeVenue = (text: string): boolean => matchWords().venue.test(plainWords(text.slice(0, 200)));

/** `1st XI`, `U13`, `2. Mannschaft`, `Équipe 3`. */
const TEAM_HEADING =
  /^(\d(st|nd|rd|th|s)\b|(U|JO)-? ?\d\d?(?!\d)|\d\. ?\p{L}|(firsts|seconds|thirds|ladies|women|men|vets|reserves)\b|(herren|damen|[ée]quipe|heren|dames) \d)/iu;

export const headsTeam = (heading: string): boolean => TEAM_HEADING.test(heading);
