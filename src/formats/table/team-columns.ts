// Finds who plays in a list of matches: two teams, an opponent, or both teams in one cell.

import { answerOf } from './cell-words.js';
import type { Candidate } from './column.js';
import { likeliestNames } from './guess-names.js';
import { changeEnds, give, headed, means, most, namesEvents } from './match-content.js';
import { holdsNumbers, holdsPairings, holdsScores, holdsTeams, holdsWords } from './match-content.js';
import { isVersus, SCORE, sideLetters, sideOf, soundsLikeTeam } from './match-words.js';

type Pair = [home: Candidate, away: Candidate];

/** The columns between two teams: a score, or a badge and a score for each. */
const WIDEST_GAP = 4;
const CLUB = /club|verein/i;

/** Its letters for home and away, if it holds those. Unless its heading hints at that, it must hold both. */
function sideLettersOf(column: Candidate): string | undefined {
  const isHinted = column.field ?? means(column, 'homeOrAway', 'location', 'homeTeam');
  return sideLetters().find((letters) => {
    const sides = new Set(column.sample.map(({ text }) => sideOf(text, letters)));
    // Another letter means that these are grades, and other words under "Venue" are venues.
    const isForeign = (text: string): boolean =>
      !sideOf(text, letters) && (/^\p{L}$/u.test(text) || means(column, 'location'));
    return (
      most(column, (text) => sideOf(text, letters)) &&
      !column.sample.some(({ text }) => isForeign(text)) &&
      (isHinted || (sides.has('home') && sides.has('away')))
    );
  });
}

function findSides(columns: Candidate[]): Candidate | undefined {
  for (const column of columns.filter(({ field }) => !field || field === 'homeOrAway')) {
    column.sideLetters = sideLettersOf(column);
    if (column.sideLetters) return column;
  }
  return columns.find((column) => !column.field && means(column, 'homeOrAway', 'homeTeam') && most(column, answerOf));
}

/** The cells of two columns, in the rows that have both. */
function pairsIn([home, away]: Pair): (readonly [string, string])[] {
  const awayByRow = new Map(away.sample.map(({ row, text }) => [row, text]));
  return home.sample.map(({ row, text }) => [text, awayByRow.get(row) ?? ''] as const).filter(([, text]) => text);
}

/** The likeliest of several that are headed alike: no club, and no "Host" or "Local" that may be an organiser or a venue. */
function likeliestTeams(columns: Candidate[], near: number): Candidate | undefined {
  const doubtsOf = (column: Candidate): number =>
    Number(!column.sample.length) + Number(CLUB.test(column.heading)) + Number(means(column, 'organizer', 'location'));
  const gapOf = ({ index }: Candidate): number => Math.abs(index - near);
  return columns.toSorted((a, b) => doubtsOf(a) - doubtsOf(b) || gapOf(a) - gapOf(b))[0];
}

function teamsByHeading(columns: Candidate[]): Pair | undefined {
  const away = likeliestTeams(headed(columns, 'awayTeam', holdsTeams), 0) ?? headed(columns, 'opponent', holdsTeams)[0];
  if (!away) return undefined;
  const homes = headed(
    columns,
    'homeTeam',
    (column) => holdsTeams(column) && !(column.sideLetters && means(away, 'opponent')),
  );
  const home = likeliestTeams(homes, away.index);
  if (!home) return undefined;
  // Beside the name of an event, "Team A" may list its runners and "Host" its organiser.
  const isDoubtful =
    !home.field &&
    /^hosts?$|[ _][a1]$/i.test(home.heading) &&
    columns.some((column) => namesEvents(column) || namesRaces(column));
  return isDoubtful && !changeEnds(pairsIn([home, away])) ? undefined : [home, away];
}

const namesRaces = (column: Candidate): boolean =>
  column.meanings.some(({ field, isSure }) => field === 'raceName' && isSure) &&
  !means(column, 'competition') &&
  holdsWords(column);

const mayBeTeams = (column: Candidate): boolean =>
  !column.field && column.meanings.every(({ field }) => /team$/i.test(field)) && holdsWords(column);

/** Two columns without a known heading, side by side or around the score, that hold teams in most rows. */
function teamsByContent(columns: Candidate[]): Pair | undefined {
  const unknown = columns.filter(mayBeTeams);
  const rowCount = Math.max(...columns.map(({ sample }) => sample.length));
  for (const [place, home] of unknown.entries()) {
    const away = unknown[place + 1];
    if (!away || away.index - home.index > WIDEST_GAP) continue;
    const pairs = pairsIn([home, away]);
    const isAroundScore = columns.slice(home.index + 1, away.index).some(holdsScores);
    const areTeams = isAroundScore || changeEnds(pairs) || (most(home, soundsLikeTeam) && most(away, soundsLikeTeam));
    if (areTeams && pairs.length * 2 > rowCount) return [home, away];
  }
  return undefined;
}

/** A league may number its teams. Scores are no teams, so it takes a `v` between them or a heading such as "Team A". */
function numberedTeams(columns: Candidate[]): Pair | undefined {
  const [home, away] = (['homeTeam', 'awayTeam'] as const).map((field) => headed(columns, field, holdsNumbers)[0]);
  if (!home || !away) return undefined;
  const hasVersus = columns.slice(home.index + 1, away.index).some((column) => most(column, isVersus));
  return hasVersus || /team/i.test(home.heading) ? [home, away] : undefined;
}

function assignPair(columns: Candidate[], [home, away]: Pair): void {
  give(home, 'homeTeam');
  give(away, 'awayTeam');
  for (const column of columns.filter((other) => CLUB.test(other.heading) && holdsTeams(other))) {
    if (means(column, 'homeTeam', 'awayTeam')) give(column, means(column, 'homeTeam') ? 'homeClub' : 'awayClub');
  }
}

/** Gives the columns that say who plays their fields. False where the table has none. */
export function assignTeams(columns: Candidate[]): boolean {
  const sides = findSides(columns);
  // A runner's result is a time, 18:23, or a place, 3/45.
  const isResult = (text: string): boolean => SCORE.test(text) && !/^\d+(:\d\d|\/)/.test(text);
  const hasResults = columns.some((column) => means(column, 'score') && most(column, isResult));
  const names = columns.filter(
    (column) =>
      namesEvents(column) || (means(column, 'name', 'raceName') && !means(column, 'competition') && holdsWords(column)),
  );
  const unknown = names.length
    ? []
    : columns.filter((column) => column !== sides && mayBeTeams(column) && !means(column, 'homeTeam', 'awayTeam'));
  // Empty columns for teams make no matches of a list that has other names.
  const filled = names.length ? columns.filter(({ field, sample }) => field ?? sample.length) : columns;
  const [opponent] = headed(filled, 'opponent', (column) => holdsTeams(column) && !most(column, sideOf));
  const pair =
    teamsByHeading(filled) ??
    (opponent || names.length ? undefined : (teamsByContent(columns) ?? numberedTeams(columns)));
  const pairings = [...names, ...unknown].find(holdsPairings) ?? (hasResults ? names[0] : undefined);
  // Beside H and A or results, a list's only names are its opponents.
  const unheaded = sides || hasResults ? likeliestNames(unknown) : undefined;

  if (pair) assignPair(columns, pair);
  else if (opponent) give(opponent, 'opponent');
  else if (pairings) Object.assign(pairings, { field: 'name', alsoField: 'pairing', isGuessed: !names.length });
  else if (unheaded) give(unheaded, 'opponent');
  else return false;
  give(sides, 'homeOrAway');
  return true;
}
