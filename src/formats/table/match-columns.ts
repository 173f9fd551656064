// Finds the columns of a list of matches. Without teams, "League" and "Result" are columns like any other.

import { isToBeAnnounced } from '../text/dates.js';
import { fits } from './column-content.js';
import type { Candidate } from './column.js';
import type { Meaning } from './heading-index.js';
import { mayMean, wordsOf } from './headings.js';
import { give, headed, means, most, namesEvents, withField, type Test } from './match-content.js';
import { holdsNumbers, holdsScores, holdsTeams } from './match-content.js';
import { isMatchField, type Field } from './fields.js';
import { isVersus } from './match-words.js';
import { assignTeams } from './team-columns.js';

const SCORES_OF_TEAMS = [
  ['homeScore', 'homeTeam'],
  ['awayScore', 'awayTeam'],
  ['teamScore', 'team'],
  ['opponentScore', 'opponent'],
] as const;

/** What else a team may have a number for. */
const OTHER_NUMBER = /\b(id|n[or]|num\w*|code|rank\w*|seed|pos\w*|rating|odds|handicap|hcp)\b/;

const holdsPoints: Test = (column) =>
  !column.sample.length || most(column, (text) => /^[\d½]/.test(text) || isToBeAnnounced(text));

/** "Home, Score, Score, Away", or the same without headings. */
function assignTwinScores(columns: Candidate[]): void {
  const [home, away] = [withField(columns, 'homeTeam'), withField(columns, 'awayTeam')];
  const isByTeams = ({ index }: Candidate): boolean =>
    Boolean(home && away && index > home.index && index < away.index + 3);
  const points = columns.filter(
    (column) => !column.field && (column.heading ? means(column, 'score') : isByTeams(column)) && holdsNumbers(column),
  );
  if (points.length !== 2 || withField(columns, 'homeScore')) return;
  // American lists name the visitors first.
  if (home && away && away.index < home.index) points.reverse();
  give(points[0], home ? 'homeScore' : 'teamScore');
  give(points[1], home ? 'awayScore' : 'opponentScore');
}

/** `punti_casa` and `punti_ospite`, or any two columns of numbers that stand between the teams. */
function guessScores(columns: Candidate[]): void {
  const [home, away] = [withField(columns, 'homeTeam'), withField(columns, 'awayTeam')];
  if (!home || !away || withField(columns, 'homeScore') || withField(columns, 'score')) return;
  const numbers = columns.filter(
    (column) => !column.field && holdsNumbers(column) && !OTHER_NUMBER.test(wordsOf(column.heading).join(' ')),
  );
  const ofSide = (field: Field): Candidate[] =>
    numbers.filter(({ heading }) => wordsOf(heading).some((word) => mayMean(word, field)));
  const between = numbers.filter(({ index }) => index > home.index && index < away.index);
  const named = [...ofSide('homeTeam'), ...ofSide('awayTeam')];
  const [first, second] = [named, between].find(({ length }) => length === 2) ?? [];
  give(first, 'homeScore');
  give(second, 'awayScore');
}

function assignScores(columns: Candidate[]): void {
  for (const [field, team] of SCORES_OF_TEAMS) {
    // Beside "Home team", a "Home" of numbers is its score. A "Team" of numbers is the 1st or the 2nd.
    const numbered =
      team === 'team' || !withField(columns, team)
        ? []
        : columns.filter((column) => means(column, team) && holdsNumbers(column));
    give(headed(columns, field, holdsPoints)[0] ?? numbered.find((column) => !column.field), field);
  }
  assignTwinScores(columns);
  const results = headed(columns, 'score', ({ sample }) => !fits('url', sample, true));
  const unheaded = columns.filter(({ field, heading }) => !field && (!heading || isVersus(heading)));
  give(
    results.find((column) => most(column, (text) => /\d/.test(text))) ?? results[0] ?? unheaded.find(holdsScores),
    'score',
  );
  guessScores(columns);
}

/** Without a heading, by words such as "Division 2". A long number is a program's key for one. */
const holdsCompetitions: Test = (column) =>
  column.heading
    ? means(column, 'competition') && !most(column, (text) => /^\d{3,}$/.test(text))
    : most(column, (text) => text.split(' ', 6).some((word) => mayMean(word, 'competition')));

/** Gives the columns of a list of matches their fields, and leaves every column only its other meanings. */
export function assignMatchColumns(columns: Candidate[]): void {
  const hasTeams = assignTeams(columns);
  if (hasTeams) {
    assignScores(columns);
    give(headed(columns, 'team', (column) => holdsTeams(column) || holdsNumbers(column))[0], 'team');
    give(headed(columns, 'round', () => true)[0], 'round');
    for (const column of columns) if (!column.field && holdsCompetitions(column)) give(column, 'competition');
  }
  const hasNames = columns.some(namesEvents);
  for (const column of columns) {
    // Beside teams, "Match" and "Wedstrijd" hold a number or a code.
    const isSpare = (field: string): boolean =>
      hasTeams && ((field === 'name' && !namesEvents(column)) || (field === 'raceName' && !hasNames));
    // A "Format" such as "Best of 3" is no distance.
    const mayStay = ({ field, isSure }: Meaning): boolean =>
      !isMatchField(field) && !isSpare(field) && !(hasTeams && field === 'distance' && !isSure);
    column.meanings = column.meanings.filter(mayStay);
  }
}
