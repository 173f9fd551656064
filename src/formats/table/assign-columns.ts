import { isRecord } from '../../model/field-readers.js';
import type { ReadOptions } from '../../model/listing.js';
import { RacekitError } from '../../model/problems.js';
import { distanceUnitOf, readDistance } from '../text/distances.js';
import { readNumber } from '../text/numbers.js';
import { isBlank, oneLine, textOfCell } from './cell-text.js';
import { fits, type SampleCell } from './column-content.js';
import type { Candidate, Column } from './column.js';
import { guessColumns } from './guess-columns.js';
import { likeliestNames } from './guess-names.js';
import type { Meaning } from './heading-index.js';
import { FIELDS, type Field } from './fields.js';
import { headsDates, meaningsOf, sameHeading, unitWordsOf } from './headings.js';
import { assignMatchColumns } from './match-columns.js';
import { holdsScores, holdsWords, means } from './match-content.js';
import { readDegrees } from './places.js';
import { columnLetter, linkAt, textAt, type Row } from './sheet.js';

const SAMPLE_ROWS = 60;
const LONGEST_LABEL = 200;
/** Any words fit these, so the cells cannot tell them from a stricter field. */
const FREE_TEXT = /^(name|raceName|location)$/;
/** The option's name for a column that is shown as it is, whatever its heading. */
const EXTRA = /^extra\d*$/;
const NAMES = /^(name|raceName)$/;

export function listColumns(columns: Column[]): string {
  const labels = columns.slice(0, 30).map(({ label }) => label.slice(0, 40));
  return `The columns are: ${labels.join(', ')}.`;
}

function sampleOf(rows: Row[], index: number): SampleCell[] {
  return rows.flatMap((row) => {
    const text = textAt(row, index);
    return isBlank(text) ? [] : [{ text, row: row.number, link: linkAt(row, index) }];
  });
}

function unitOf({ heading, field, sample }: Candidate): Column['unit'] {
  const words = unitWordsOf(heading);
  if (field?.startsWith('elevation')) return words.includes('ft') || words.includes('feet') ? 'ft' : undefined;
  const unit = field === 'distance' ? words.map(distanceUnitOf).find(Boolean) : undefined;
  // British clubs write M for miles.
  const isShort = sample.every(({ text }) => (readNumber(text, 'thousands') ?? 0) < 50);
  return unit === 'm' && words.includes('m') && isShort ? 'mi' : unit;
}

const refuse = (cause: string): RacekitError => new RacekitError('invalid-option', `In the columns option, ${cause}`);

function applyOption(columns: Candidate[], option: NonNullable<ReadOptions['columns']>): void {
  // The option comes from an attribute or a flag, which no compiler has checked.
  if (!isRecord(option) || !Object.values(option).every((wanted) => /^(string|number)$/.test(typeof wanted))) {
    throw refuse('give each field a heading or a number, as in name=Race, startDate=2.');
  }
  for (const [name, wanted] of Object.entries(option)) {
    const meanings = FIELDS.includes(name as Field) ? [{ field: name as Field, isSure: true }] : meaningsOf(name);
    const meaning = meanings.find(({ isSure }) => isSure) ?? meanings[0];
    if (!meaning && !EXTRA.test(name)) throw refuse(`"${name}" is no field. The fields are ${FIELDS.join(', ')}.`);
    const headed = columns.find(({ heading }) => heading && typeof wanted === 'string' && sameHeading(heading, wanted));
    const column = headed ?? columns[Number(wanted) - 1];
    if (!column) throw refuse(`there is no column "${wanted}" for ${name}. ${listColumns(columns)}`);
    // Nothing is left from which a field could be told.
    if (!meaning) Object.assign(column, { meanings: [], sample: [] });
    Object.assign(column, meaning, { isSure: true });
    // `distanceKm` says the unit too.
    column.unit = unitOf({ ...column, heading: name });
  }
}

/** "Long" and "Länge" may as well head distances, but not as the neighbour of a latitude, and seldom with two decimals. */
function longitudeAmong(columns: Candidate[]): Candidate | undefined {
  const mayBe = (wanted: Field): Candidate[] =>
    columns.filter(({ field, meanings }) =>
      field ? field === wanted : meanings.some((meaning) => meaning.field === wanted),
    );
  const latitude = mayBe('latitude').find(({ field, sample }) => field ?? fits('latitude', sample));
  if (!latitude) return undefined;
  const headed = mayBe('longitude');
  const holdsDegrees = ({ sample }: Candidate): boolean => sample.some(({ text }) => readDegrees(text) !== undefined);
  const [before, after] = [-1, 1].map((step) => headed.find(({ index }) => index === latitude.index + step));
  return (
    [after, before].find((column) => column && holdsDegrees(column)) ??
    headed.find(({ sample }) => fits('latitude', sample))
  );
}

/** A "Type" of Road, Fell and Social is a category, though most of its cells are terrains. */
const isMixed = ({ sample }: Candidate): boolean =>
  (['terrain', 'sport'] as const).some((field) => fits(field, sample) && sample.some((cell) => !fits(field, [cell])));

const namesVenues = ({ meanings, sample }: Candidate): boolean =>
  meanings.length === 1 && meanings[0]?.field === 'location' && fits('location', sample);

function assignByHeading(columns: Candidate[], usesParts: boolean): void {
  const isFree = ({ field, language }: Meaning, { heading }: Candidate): boolean =>
    field === 'categories' ||
    field === 'datedPrice' ||
    (field === 'distance' && /\d$/.test(heading)) ||
    !columns.some((other) => other.field === field && other.language === language);
  const assign = (column: Candidate | undefined, accepts: (meaning: Meaning) => boolean): void => {
    if (!column || column.field) return;
    const accepted = column.meanings.find(
      (meaning) => (usesParts || !meaning.isByParts) && isFree(meaning, column) && accepts(meaning),
    );
    if (accepted)
      Object.assign(column, { field: accepted.field, isSure: accepted.isSure, language: accepted.language });
  };
  const isName = ({ field, isSure, language }: Meaning): boolean => field === 'name' && isSure && !language;
  const namesRaces = columns.some(({ meanings }) =>
    meanings.some(({ field, isSure }) => field === 'raceName' && isSure),
  );
  // Beside "Event", "Name" may be the contact's. Beside another name, "Event" may be the distance.
  const headed = columns.filter(({ meanings }) => meanings.some(isName));
  const named = namesRaces || headed.length > 1 ? headed.filter(({ sample }) => !fits('distance', sample)) : headed;
  assign(likeliestNames(named), isName);
  // Headings with one meaning go next, so that "Venue" is not left out by an "Ort" that could be the town.
  // "Venue/Result" holds scores, and leaves the venue to another.
  for (const column of columns.filter(({ meanings }) => meanings.length === 1))
    assign(column, ({ field, isSure }) => isSure && !(field === 'location' && holdsScores(column)));
  assign(longitudeAmong(columns), ({ field }) => field === 'longitude');
  // Beside "Halle", "Ort" is the town.
  if (columns.some((column) => !column.field && namesVenues(column)))
    for (const column of columns) if (means(column, 'location')) assign(column, ({ field }) => field === 'city');
  for (const column of columns) {
    assign(column, ({ field, isSure }) => field === 'categories' && (isSure || isMixed(column)));
    assign(column, ({ field, isSure }) => !isSure && !FREE_TEXT.test(field) && fits(field, column.sample));
    assign(column, ({ field, isSure }) => isSure || (NAMES.test(field) && fits(field, column.sample)));
  }
  // "Pitch" and "Start" are the venue only where nothing else is.
  for (const column of columns) assign(column, ({ field }) => field === 'location' && fits(field, column.sample));
}

/** What a column's cells and its neighbours say against its heading, or besides it. */
function reconsider(columns: Candidate[]): void {
  const withField = (wanted: Field): Candidate | undefined =>
    columns.find(({ field, alsoField }) => field === wanted || alsoField === wanted);
  // Of two that are headed as dates, the first may hold weekdays, or be blank where the second is not.
  const dates = withField('startDate');
  const more = columns.find(
    (column) => !column.field && headsDates(column.heading) && fits('startDate', column.sample),
  );
  if (dates && more && fits('weekday', dates.sample)) [dates.field, more.field] = ['weekday', 'startDate'];
  else if (dates && more && more.sample.length > dates.sample.length && more.heading !== dates.heading)
    more.field = 'startDate';
  // `starts_at` holds hours in a timetable.
  for (const edge of ['start', 'end'] as const) {
    const column = withField(`${edge}Date`);
    if (column && !withField(`${edge}Time`) && fits('startTime', column.sample, true)) column.field = `${edge}Time`;
  }
  const [day, time, moved] = [withField('day'), withField('startTime'), withField('newStartDate')];
  if (moved && !day && !withField('startDate')) moved.field = 'startDate';
  if (time && !withField('startDate') && fits('startDate', time.sample, true)) time.field = 'startDate';
  const end = withField('endTime');
  if (end && !withField('endDate') && fits('startDate', end.sample, true) && time?.field === 'startDate')
    end.field = 'endDate';
  // Beside a column of rules, "Days" has the weekdays of the other rows.
  const days = columns.find((column) => !column.field && means(column, 'weekday') && fits('repeats', column.sample));
  if (days && withField('repeats') && !withField('weekday')) days.field = 'weekday';
  // Beside a date, a "Day" of 1 and 2 counts the days of a stage race.
  if (day && withField('startDate')) day.field = undefined;
  for (const column of columns.filter(({ field }) => field === 'categories')) {
    column.alsoField = column.meanings.find(
      ({ field, isSure }) => !isSure && !withField(field) && fits(field, column.sample),
    )?.field;
  }
}

/** Says which field each column holds: by the owner's option, else by its heading, else by its cells. */
export function assignColumns(headings: string[], rows: Row[], option: ReadOptions['columns'] = {}): Column[] {
  const sampled: Row[] = [];
  let width = headings.findLastIndex(Boolean) + 1;
  for (const row of rows) {
    const last = row.cells.findLastIndex(Boolean);
    width = Math.max(width, last + 1);
    if (sampled.length < SAMPLE_ROWS && row.cells.findIndex(Boolean) < last) sampled.push(row);
  }
  const columns = Array.from({ length: width }, (_, index): Candidate => {
    const heading = textOfCell(headings[index] ?? '').slice(0, LONGEST_LABEL);
    const label = oneLine(heading).replace(/ ?[:：]$/, '') || columnLetter(index);
    return { index, heading, label, meanings: meaningsOf(heading), sample: sampleOf(sampled, index) };
  });
  applyOption(columns, option);
  assignMatchColumns(columns);
  for (const usesParts of [false, true]) assignByHeading(columns, usesParts);
  reconsider(columns);
  guessColumns(columns);
  return columns.map((column) => {
    const { heading, meanings, sample, ...decided } = column;
    const isUnexplained = !heading && !column.field && fits('distance', sample);
    const hasMiles = column.field === 'distance' && sample.some(({ text }) => readDistance(text)?.unit === 'mi');
    const holdsDates = !heading && !column.field && fits('startDate', sample, true);
    const mayBeNames = (!column.field || (column.field === 'location' && column.isGuessed)) && holdsWords(column);
    return { ...decided, isUnexplained, holdsDates, mayBeNames, hasMiles, unit: column.unit ?? unitOf(column) };
  });
}
