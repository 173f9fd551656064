// Finds the column of names where no heading says which it is.

import { answerOf } from './cell-words.js';
import { fits, likenessToNames } from './column-content.js';
import type { Candidate } from './column.js';
import { mayMean } from './headings.js';
import { most } from './match-content.js';
import { headsTopics, otherHeadings } from './other-headings.js';

const LONGEST_NAME = 70;

/** The first of `columns` that reads about as much like a list of races as any of them. */
export function likeliestNames(columns: Candidate[]): Candidate | undefined {
  const scores = columns.map(({ sample }) => likenessToNames(sample));
  const best = Math.max(...scores);
  return columns[scores.findIndex((score) => score >= best - Math.abs(best) / 4)];
}

export function guessNames(columns: Candidate[]): void {
  const isShort = ({ sample }: Candidate): boolean => sample.every(({ text }) => text.length < LONGEST_NAME);
  // "Text" and "Comment" are a description only beside a name.
  const mayName = (column: Candidate): boolean =>
    !column.field ||
    (column.field === 'description' && (!column.isSure || !!column.meanings[0]?.isByParts) && isShort(column));
  const isAnswers = ({ sample }: Candidate): boolean => sample.every(({ text }) => answerOf(text));
  const [sport, place] = [/^sport$/, /^(location|city)$/].map((wanted) =>
    columns.find(({ field }) => wanted.test(field ?? '')),
  );
  const numbers = columns.find((column) => !column.field && countsEvents(column));
  const isFit = (column: Candidate): boolean =>
    fits('name', column.sample) &&
    !isAnswers(column) &&
    !otherHeadings().name.test(column.heading) &&
    !(numbers && most(column, ({ length }) => length > LONGEST_NAME));
  const possible = columns.filter((column) => mayName(column) && isFit(column));
  const likeliest = likeliestNames(possible);
  const isTopic = ({ heading, sample }: Candidate): boolean =>
    headsTopics(heading) && sample.length * 2 > (likeliest?.sample.length ?? 0);
  const names = possible.find(isTopic) ?? likeliest;
  // A day of sports at one ground is told apart by its sports.
  const varietyOf = (column?: Candidate): number => new Set(column?.sample.map(({ text }) => text)).size;
  if (!names && sport && varietyOf(sport) >= Math.max(2, varietyOf(place)))
    return void Object.assign(sport, { field: 'name', alsoField: 'sport', isGuessed: true });
  // With no places either, the notes or a number are all that says what happens. So is a short note on every row.
  const notes = columns.find(({ field }) => field === 'description');
  const describesPlace = !names && place && notes && isShort(notes) && notes.sample.length >= place.sample.length;
  const column = names ?? (place && !describesPlace ? undefined : (notes ?? numbers));
  if (column) Object.assign(column, { field: 'name', isGuessed: true, describesPlace: Boolean(describesPlace) });
}

/** `Run No.` or `Session`, over numbers. */
const countsEvents = ({ heading, sample }: Candidate): boolean =>
  sample.length > 0 &&
  sample.every(({ text }) => /^\d{1,5}$/.test(text)) &&
  mayMean(heading.replace(/ ?(#|\bn[or]\.?)$/i, ''), 'name', 'raceName', 'round');
