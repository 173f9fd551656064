// What the cells of a column say about its part in a list of matches.

import { isToBeAnnounced } from '../text/dates.js';
import { inWesternDigits, plainWords } from '../text/plain.js';
import { readTime } from '../text/times.js';
import { answerOf } from './cell-words.js';
import { fits } from './column-content.js';
import type { Candidate } from './column.js';
import type { Field } from './fields.js';
import { isVersus, SCORE, splitPairing } from './match-words.js';

export type Test = (column: Candidate) => boolean;

export const most = ({ sample }: Candidate, test: (text: string) => unknown): boolean =>
  sample.filter(({ text }) => test(text)).length * 2 > sample.length;

export const means = ({ meanings }: Candidate, ...fields: Field[]): boolean =>
  meanings.some(({ field }) => fields.includes(field));

export const withField = (columns: Candidate[], wanted: Field): Candidate | undefined =>
  columns.find(({ field }) => field === wanted);

/** The column that has `field` already, else the free ones that are headed so and pass `test`. */
export function headed(columns: Candidate[], field: Field, test: Test): Candidate[] {
  const chosen = withField(columns, field);
  return chosen ? [chosen] : columns.filter((column) => !column.field && means(column, field) && test(column));
}

export function give(column: Candidate | undefined, field: Field): void {
  if (column && !column.field) Object.assign(column, { field, isGuessed: !means(column, field) });
}

export const holdsWords: Test = (column) =>
  fits('name', column.sample) &&
  !fits('distance', column.sample) &&
  !most(column, (text) => SCORE.test(inWesternDigits(text))) &&
  !most(column, (text) => answerOf(text) ?? readTime(text) ?? isVersus(text));

/** Where a heading says so, "Mile End 2" is a team, and so is one that is still to be announced. */
export const holdsTeams: Test = (column) =>
  !column.sample.length || holdsWords(column) || most(column, (text) => /^\p{L}{2}.*\d|^TB[ACD]$/u.test(text));

export const holdsNumbers: Test = (column) => most(column, (text) => /^\d{1,3}([.,][05]|½)?$/.test(text));

/** Goals, unlike minutes, are seldom all multiples of five. */
export const holdsScores: Test = (column) =>
  most(column, (text) => SCORE.test(inWesternDigits(text)) || isVersus(text)) &&
  !most(column, (text) => readTime(/^\d\d?:[0-5][05]\b/.exec(text)?.[0] ?? ''));

export const namesEvents: Test = (column) =>
  column.field === 'name' ||
  (column.meanings.some(({ field, isSure }) => field === 'name' && isSure) && holdsWords(column));

/** Whether most pairs have a team that is at home in one and away in another. */
export function changeEnds(pairs: (readonly [string, string])[]): boolean {
  const [homes, aways] = [new Set(pairs.map(([home]) => home)), new Set(pairs.map(([, away]) => away))];
  const returning = pairs.filter(([home, away]) => home !== away && (aways.has(home) || homes.has(away)));
  // No team plays itself, but two columns of answers often agree.
  const alike = pairs.filter(([home, away]) => home === away && !isToBeAnnounced(home));
  return returning.length * 2 > pairs.length && alike.length * 10 < pairs.length;
}

/** A dash may as well stand in the name of a race, so it takes teams that change ends. */
export const holdsPairings: Test = (column) =>
  most(column, (text) => splitPairing(text, false)) ||
  (most(column, (text) => splitPairing(text, true)) &&
    changeEnds(column.sample.map(({ text }) => splitPairing(plainWords(text), true)).filter((pair) => !!pair)));
