import { readWrittenDate } from '../text/dates.js';
import { readTime } from '../text/times.js';
import { fits, isClock } from './column-content.js';
import type { Candidate } from './column.js';
import type { Field } from './fields.js';
import { guessNames } from './guess-names.js';
import { endsInVenue, meaningsOf, wordsOf } from './headings.js';
import { most, type Test } from './match-content.js';
import { soundsLikeVenue } from './match-words.js';
import { headsTopics, otherHeadings } from './other-headings.js';

/** What can be told without a heading, the least mistakable first. */
const RECOGNISABLE =
  'url weekday startTime endTime coordinates editionStatus terrain sport prices countryIso distance'.split(
    ' ',
  ) as Field[];
const LONGEST_PLACE = 70;

const has = (columns: Candidate[], wanted: Field): boolean => columns.some(({ field }) => field === wanted);
const hasTeams = (columns: Candidate[]): boolean => has(columns, 'homeTeam') || has(columns, 'opponent');
const free = (columns: Candidate[]): Candidate[] => columns.filter(({ field }) => !field);

/** Gives `field` to the first free column that passes `test`, unless another has it. */
function guess(columns: Candidate[], field: Field, test: (column: Candidate) => boolean): void {
  const column = has(columns, field) ? undefined : free(columns).find(test);
  if (column) Object.assign(column, { field, isGuessed: true });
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

/** Results and tides are seldom on a multiple of five minutes. */
const holdsStarts: Test = (column) =>
  !otherHeadings().time.test(column.heading) &&
  // `9.30` may be a price, but not in a column that has `09.30`.
  (most(column, isClock) || column.sample.some(({ text }) => /^0[1-9][.,]\d\d$/.test(text))) &&
  most(column, (text) => /^\d\d:\d[05]$/.test(readTime(text)?.start ?? ''));

/** `Default venue`, but not `Location number`. */
const endsInPlace: Test = ({ heading, sample }) =>
  meaningsOf(wordsOf(heading).at(-1) ?? '').some(({ field, isSure }) => field === 'location' && isSure) &&
  fits('location', sample);

const hintsAtPlace: Test = (column) =>
  (endsInVenue(column.heading) || most(column, soundsLikeVenue)) && fits('location', column.sample);

/** A start, a venue and a timetable's weekdays under headings that are not known, or only in part. */
function guessBesideHeadings(columns: Candidate[]): void {
  const dates = columns.find(({ field }) => field === 'startDate');
  if (!dates?.sample.some(({ text }) => readWrittenDate(text)?.time)) guess(columns, 'startTime', holdsStarts);
  guess(columns, 'location', endsInPlace);
  const venue = hasTeams(columns) && !has(columns, 'location') ? free(columns).find(hintsAtPlace) : undefined;
  if (venue) Object.assign(venue, { field: 'location', isGuessed: true, isNoPartOfIds: true });
  if (!dates && !has(columns, 'day') && !has(columns, 'repeats'))
    guess(columns, 'weekday', ({ sample }) => fits('weekday', sample, true));
}

/** Finds the date and the name by their content where no heading names them, and the rest too where there are no headings. */
export function guessColumns(columns: Candidate[]): void {
  const known = columns.filter(({ heading, field }) => heading && field);
  const hasHeadings = known.length > 1;
  const hasTopic = known.length > 0 && columns.some(({ heading }) => headsTopics(heading));
  for (const isStrict of has(columns, 'day') ? [] : [true, false]) {
    guess(
      columns,
      'startDate',
      (column) =>
        !otherHeadings().date.test(column.heading) &&
        fits('startDate', column.sample, isStrict) &&
        // A count of days looks like a postcode, and a timetable needs none.
        !(has(columns, 'weekday') && most(column, (text) => /^\d{5}$/.test(text))),
    );
  }
  if (!hasHeadings) guessCourseAndPlace(columns);

  const race = columns.find(({ field, sample }) => field === 'raceName' && (!sample.length || fits('name', sample)));
  if (race && !has(columns, 'name')) race.field = 'name';
  if (!has(columns, 'name') && !hasTeams(columns)) guessNames(columns);
  if (known.length) guessBesideHeadings(columns);
  if (hasHeadings) return;
  guess(
    columns,
    'location',
    ({ heading, sample }) =>
      fits('location', sample) &&
      !otherHeadings().name.test(heading) &&
      sample.every(({ text }) => text.length < LONGEST_PLACE) &&
      // Beside teams, the other words are as often a league or a referee. Beside a topic, they are a speaker or a leader.
      (!(hasTeams(columns) || (heading && hasTopic)) || sample.some(({ text }) => soundsLikeVenue(text))),
  );
}
