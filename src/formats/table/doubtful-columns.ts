// Columns that may have been taken for the wrong thing, or for less than they are.

import { addProblem, type Problem } from '../../model/problems.js';
import type { Column } from './column.js';
import { doubtAboutNames } from './doubtful-names.js';
import type { Field } from './fields.js';
import { endsInVenue, mayMean, meaningsOf, sameHeading } from './headings.js';
import { isMatchTable } from './row-match.js';
import type { Row } from './sheet.js';
import type { Table } from './tables.js';

/** What a column under an unknown heading may be taken for, and the heading that says so. */
const GUESSES: Partial<Record<Field, [what: string, heading: string]>> = {
  startDate: ['the date', 'Date'],
  weekday: ['the weekday', 'Day'],
  startTime: ['the start', 'Time'],
  location: ['the venue', 'Venue'],
  homeTeam: ['the home team', 'Home'],
  homeScore: ['the home team’s score', 'Home score'],
};

/** `time_local` and `heure Paris`, but neither "Cut-off time" nor "Time limit". */
const startsWithTime = (heading: string): boolean =>
  !/lim|max|trial|record|control/i.test(heading) &&
  meaningsOf(heading.split(/[\s_.]/, 1)[0] ?? '').some(({ field, isSure }) => isSure && field === 'startTime');

const CLOCK = /\d ?[ap]m\b|\b\d\d?[:h][0-5][05]\b|\d Uhr/i;

/** Most of its cells have a time, and no other cell of their rows has. */
function hasOnlyTimes({ rows }: Table, { index }: Column): boolean {
  const hasOnlyThere = ({ cells }: Row): boolean =>
    CLOCK.test(cells[index] ?? '') && cells.filter((cell) => /\d:\d\d/.test(cell) || CLOCK.test(cell)).length === 1;
  return rows.filter(hasOnlyThere).length * 2 > rows.length;
}

/** Starts are seldom timed to the second, or off a multiple of five minutes. */
function holdsResults({ rows }: Table, { index }: Column): boolean {
  const times = rows.map(({ cells }) => cells[index] ?? '').filter((text) => /^\d\d?(:\d\d){1,2}$/.test(text));
  const odd = times.filter((text) => !/^\d\d?:\d[05](:00)?$/.test(text));
  return odd.length > 2 && odd.length * 3 > times.length * 2;
}

/** Reports the columns that show as details although they may well be more. */
export function reportDoubtfulColumns(table: Table, where: string, problems: Problem[]): void {
  const { header, columns, byField, rows } = table;
  const report = (message: string): void => addProblem(problems, 'unknown-column', message, where);
  // A first column of numbers counts the rows.
  const numbers = columns.find(({ isUnexplained, index }) => isUnexplained && index > 0);
  if (numbers && !header && !byField.has('distance') && !isMatchTable(table)) {
    report(
      `Column ${numbers.label} has numbers and no heading, so they are shown as text. If they are distances, add a header row, or set columns to distance=${numbers.index + 1}.`,
    );
  }
  const unused = columns.filter(({ field, index }) => !field && rows.some(({ cells }) => cells[index]));
  const dated = header ? undefined : unused.find(({ holdsDates }) => holdsDates);
  if (dated) {
    report(
      `Column ${dated.label} has dates too, and no heading, so they are shown as text. If they are last days or new dates, add a header row or correct the dates.`,
    );
  }
  const [starts] = byField.get('startTime') ?? [];
  const timed = starts ? undefined : unused.find(({ label }) => startsWithTime(label));
  if (timed) {
    report(
      `"${timed.label}" is shown as text, so the events have no time. If it is their start, head it "Time", or set columns to startTime=${timed.index + 1}.`,
    );
  }
  if (starts && holdsResults(table, starts))
    report(
      `"${starts.label}" is taken for the start, but its times look like results. If they are, set columns to extra1=${starts.index + 1}.`,
    );
  const placed = byField.has('location') ? undefined : unused.find(({ label }) => endsInVenue(label));
  if (placed) {
    report(
      `"${placed.label}" is shown as text, so the events have no venue. If it is theirs, head it "Venue", or set columns to location=${placed.index + 1}.`,
    );
  }
  for (const { label, field, isGuessed, index } of header ? columns : []) {
    const [what, heading] = (isGuessed && field && GUESSES[field]) || [];
    if (what && !mayMean(label, 'score'))
      report(
        `"${label}" is taken for ${what}, by its cells. If it is, head it "${heading}". If not, set columns to extra1=${index + 1}.`,
      );
  }
  const worded = columns.filter(
    ({ field, mayBeNames }) => mayBeNames || /^(name|location|description)$/.test(field ?? ''),
  );
  const withTimes = (timed ?? starts) ? undefined : worded.find((column) => hasOnlyTimes(table, column));
  if (withTimes)
    report(
      `The times under "${withTimes.label}" are part of its text, so the events have none. Put them in a column headed "Time".`,
    );
  const doubt = doubtAboutNames(table);
  if (doubt) addProblem(problems, 'guessed-name', doubt, where);
  const dateLabel = byField.get('startDate')?.[0]?.label ?? '';
  if (unused.some(({ label }) => sameHeading(label, dateLabel))) {
    report(
      `Two columns are headed "${dateLabel}", and only the first gives dates. If two lists stand side by side, put one below the other.`,
    );
  }
}
