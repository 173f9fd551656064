import HEADING_PARTS from '../../generated/words/headingParts.js';
import { readWrittenDate } from '../text/dates.js';
import { readTime } from '../text/times.js';
import { fromWords } from '../words/file-language.js';
import { anyAsWritten } from '../words/patterns.js';
import { answerOf } from './cell-words.js';
import { fits, isClock, likenessToNames } from './column-content.js';
import type { Candidate } from './column.js';
import type { Field } from './fields.js';
import { mayMean, meaningsOf, wordsOf } from './headings.js';
import { most, type Test } from './match-content.js';
import { soundsLikeVenue } from './match-words.js';

/** What can be told without a heading, the least mistakable first. */
const RECOGNISABLE =
  'url weekday startTime endTime coordinates editionStatus terrain sport prices countryIso distance'.split(
    ' ',
  ) as Field[];
const inHeading = (list: string): RegExp => new RegExp(anyAsWritten(list), 'i');
/** Headings of what is not the event's day, start or name. */
const others = fromWords(HEADING_PARTS, ({ otherDate, otherTime, person }) => ({
  date: inHeading(otherDate),
  time: inHeading(otherTime),
  name: inHeading(person),
}));
const LONGEST_PLACE = 70;

const has = (columns: Candidate[], wanted: Field): boolean => columns.some(({ field }) => field === wanted);
const hasTeams = (columns: Candidate[]): boolean => has(columns, 'homeTeam') || has(columns, 'opponent');
const free = (columns: Candidate[]): Candidate[] => columns.filter(({ field }) => !field);

/** Gives `field` to the first free column that passes `test`, unless another has it. */
function guess(columns: Candidate[], field: Field, test: (column: Candidate) => boolean): void {
  const column = has(columns, field) ? undefined : free(columns).find(test);
  if (column) Object.assign(column, { field, isGuessed: true });
}

/** The first of `columns` that reads about as much like a list of races as any of them. */
export function likeliestNames(columns: Candidate[]): Candidate | undefined {
  const scores = columns.map(({ sample }) => likenessToNames(sample));
  const best = Math.max(...scores);
  return columns[scores.findIndex((score) => score >= best - Math.abs(best) / 4)];
}

function guessCourseAndPlace(columns: Candidate[]): void {
  const textColumns = free(columns).filter(({ sample }) => fits('name', sample));
  const isNamed = has(columns, 'name') || has(columns, 'raceName') || hasTeams(columns);
  // The last column of words is the names, even if they are "Marathon" and "Trail".
  const isSpare = (column: Candidate): boolean =>
    isNamed || !textColumns.includes(column) || free(textColumns).length > 1;
  // Without dates, the weekdays are needed more than the names.
  const isTimetable = (field: Field): boolean => field === 'weekday' && !has(columns, 'startDate');
  for (const field of RECOGNISABLE) {
    if (field === 'distance' && hasTeams(columns)) continue;
    const isInPlace = ({ index }: Candidate): boolean =>
      field !== 'endTime' || columns[index - 1]?.field === 'startTime';
    guess(
      columns,
      field,
      (column) => isInPlace(column) && fits(field, column.sample, true) && (isTimetable(field) || isSpare(column)),
    );
  }
  const isLongitude = (column?: Candidate): boolean =>
    Boolean(column && !column.field && fits('longitude', column.sample));
  guess(columns, 'latitude', ({ index, sample }) => fits('latitude', sample, true) && isLongitude(columns[index + 1]));
  guess(columns, 'longitude', ({ index }) => columns[index - 1]?.field === 'latitude');
}

function guessNames(columns: Candidate[]): void {
  const isShort = ({ sample }: Candidate): boolean => sample.every(({ text }) => text.length < LONGEST_PLACE);
  // "Text" and "Comment" are a description only beside a name.
  const mayName = (column: Candidate): boolean =>
    !column.field ||
    (column.field === 'description' && (!column.isSure || !!column.meanings[0]?.isByParts) && isShort(column));
  const isAnswers = ({ sample }: Candidate): boolean => sample.every(({ text }) => answerOf(text));
  const [sport, place] = [/^sport$/, /^(location|city)$/].map((wanted) =>
    columns.find(({ field }) => wanted.test(field ?? '')),
  );
  const numbers = free(columns).find(countsEvents);
  const isFit = (column: Candidate): boolean =>
    fits('name', column.sample) &&
    !isAnswers(column) &&
    column.sample.length * 2 >= (place?.sample.length ?? 0) &&
    !others().name.test(column.heading) &&
    !(numbers && most(column, ({ length }) => length > LONGEST_PLACE));
  const names = likeliestNames(columns.filter((column) => mayName(column) && isFit(column)));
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
  (['name', 'raceName', 'round'] as const).some((field) => mayMean(heading.replace(/ ?(#|\bn[or]\.?)$/i, ''), field));

/** Results and tides are seldom on a multiple of five minutes. */
const holdsStarts: Test = (column) =>
  !others().time.test(column.heading) &&
  most(column, (text) => isClock(text) && /^\d\d:\d[05]$/.test(readTime(text)?.start ?? ''));

/** `Default venue`, but not `Location number`. */
const endsInPlace: Test = ({ heading, sample }) =>
  meaningsOf(wordsOf(heading).at(-1) ?? '').some(({ field, isSure }) => field === 'location' && isSure) &&
  fits('location', sample);

/** A start, a venue and a timetable's weekdays under headings that are not known, or only in part. */
function guessBesideHeadings(columns: Candidate[]): void {
  const dates = columns.find(({ field }) => field === 'startDate');
  if (!dates?.sample.some(({ text }) => readWrittenDate(text)?.time)) guess(columns, 'startTime', holdsStarts);
  guess(columns, 'location', endsInPlace);
  if (!dates && !has(columns, 'day') && !has(columns, 'repeats'))
    guess(columns, 'weekday', ({ sample }) => fits('weekday', sample, true));
}

/** Finds the date and the name by their content where no heading names them, and the rest too where there are no headings. */
export function guessColumns(columns: Candidate[]): void {
  const hasHeadings = columns.filter(({ heading, field }) => heading && field).length > 1;
  for (const isStrict of has(columns, 'day') ? [] : [true, false]) {
    guess(
      columns,
      'startDate',
      ({ heading, sample }) => !others().date.test(heading) && fits('startDate', sample, isStrict),
    );
  }
  if (!hasHeadings) guessCourseAndPlace(columns);

  const race = columns.find(({ field, sample }) => field === 'raceName' && (!sample.length || fits('name', sample)));
  if (race && !has(columns, 'name')) race.field = 'name';
  if (!has(columns, 'name') && !hasTeams(columns)) guessNames(columns);
  if (hasHeadings) return guessBesideHeadings(columns);
  guess(
    columns,
    'location',
    ({ heading, sample }) =>
      fits('location', sample) &&
      !others().name.test(heading) &&
      sample.every(({ text }) => text.length < LONGEST_PLACE) &&
      // Beside teams, the other words are as often a league or a referee.
      (!hasTeams(columns) || sample.some(({ text }) => soundsLikeVenue(text))),
  );
}
