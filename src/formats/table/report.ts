// What the owner is told about the way a sheet was read.

import { addProblem, type Problem } from '../../model/problems.js';
import type { Column } from './column.js';
import type { Field } from './fields.js';
import { mayMean, meaningsOf, sameHeading, wordsOf } from './headings.js';
import { headsTeam } from './match-words.js';
import { headsTopics } from './other-headings.js';
import { isMatchTable } from './row-match.js';
import type { Row } from './sheet.js';
import { hasDateColumn, type Table } from './tables.js';

const UNIT_NAMES = { km: 'kilometres', mi: 'miles', m: 'metres', yd: 'yards', ft: 'feet' };

/** What a column under an unknown heading may be taken for, and the heading that says so. */
const GUESSES: Partial<Record<Field, [what: string, heading: string]>> = {
  startDate: ['the date', 'Date'],
  weekday: ['the weekday', 'Day'],
  startTime: ['the start', 'Time'],
  location: ['the venue', 'Venue'],
  homeTeam: ['the home team', 'Home'],
  homeScore: ['the home team’s score', 'Home score'],
};

function describeColumn({ label, field, language, isGuessed, unit }: Column): string {
  const remarks = [language, unit && `in ${UNIT_NAMES[unit]}`, isGuessed && 'by its content'].filter(Boolean);
  return `${label} → ${field ?? 'details'}${remarks.length ? ` (${remarks.join(', ')})` : ''}`;
}

export function describeTable({ header, columns, byField, rows, hiddenColumns }: Table): Record<string, string> {
  const isShown = ({ index }: Column): boolean => !hiddenColumns?.has(index) && rows.some(({ cells }) => cells[index]);
  const used = columns.filter((column) => column.field ?? isShown(column));
  const namesake = byField.has('homeTeam') || byField.has('opponent') ? 'teams' : 'place or title';
  return {
    Header: header ? `row ${header.number}` : 'none',
    Columns: used.map(describeColumn).join('; '),
    ...(!byField.has('name') && { Names: `there is no name column, so each event is named after its ${namesake}` }),
  };
}

function namesakeIn(table: Table, place?: Column): string {
  if (!place) return 'the title above it, or else the first words in its row';
  const own = `its place under "${place.label}"`;
  if (!hasDateColumn(table)) return `its category or the title above it, or else ${own}`;
  return table.byField.has('categories') ? `${own}, or else its category` : own;
}

/** Why the events' names may be the wrong ones, with the way to settle it. */
function doubtAboutNames(table: Table): string | undefined {
  const { header, columns, byField, rows } = table;
  const [names] = byField.get('name') ?? byField.get('opponent') ?? [];
  const [place] = byField.get('location') ?? byField.get('city') ?? [];
  const fix = `${header ? 'Head the right one "Event"' : 'Add a header row, with "Event", or "Home" and "Away" for teams'}, or name it in the columns option as name.`;
  if (!names)
    return isMatchTable(table)
      ? undefined
      : `No column has names, so each event is named after ${namesakeIn(table, place)}. ${fix}`;
  if (names.describesPlace) return `No column has names, so they are taken from "${names.label}". ${fix}`;
  if (!names.isGuessed) return undefined;
  const teams = columns.filter(({ label }) => headsTeam(label)).map(({ label }) => `"${label}"`);
  if (teams.length > 1)
    return `There is a column for each team (${teams.slice(0, 2).join(', ')}), and only one of them gives events. Give each match a row of its own, under Date, Team, Opponent and H/A.`;
  if (names.alsoField === 'pairing' || headsTopics(names.label)) return undefined;
  const other = columns.find(({ mayBeNames }) => mayBeNames);
  const taken = `No heading says which column has the names. They are taken from "${names.label}"`;
  if (other) return `${taken}, but may be in "${other.label}". ${fix}`;
  const hasGaps = place && rows.some(({ cells }) => !cells[names.index] && cells[place.index]);
  const isFitting = mayMean(names.label, 'description', 'team', 'competition');
  if (hasGaps) return `${taken}, and where that is blank from "${place.label}". ${fix}`;
  return header && !isFitting ? `${taken}. ${fix}` : undefined;
}

/** `time_local` and `heure Paris`, but neither "Cut-off time" nor "Time limit". */
const startsWithTime = (heading: string): boolean =>
  !/lim|max|trial|record|control/i.test(heading) &&
  meaningsOf(heading.split(/[\s_.]/, 1)[0] ?? '').some(({ field, isSure }) => isSure && field === 'startTime');

/** `Playing field`, or a `Room` of numbers. */
const endsInVenue = (heading: string): boolean =>
  meaningsOf(wordsOf(heading).at(-1) ?? '')
    .map(({ field }) => field)
    .join() === 'location';

const CLOCK = /\d ?[ap]m\b|\b\d\d?[:h][0-5][05]\b|\d Uhr/i;

/** Most names have a time, and no other cell of their rows has. */
function hasTimesInNames({ rows }: Table, { index }: Column): boolean {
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
  const timed = byField.has('startTime') ? undefined : unused.find(({ label }) => startsWithTime(label));
  if (timed) {
    report(
      `"${timed.label}" is shown as text, so the events have no time. If it is their start, head it "Time", or set columns to startTime=${timed.index + 1}.`,
    );
  }
  const [starts] = byField.get('startTime') ?? [];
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
  const [names] = byField.get('name') ?? [];
  if (names && !byField.has('startTime') && hasTimesInNames(table, names))
    report(
      `The times under "${names.label}" are part of the names, so the events have none. Put them in a column headed "Time".`,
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

/** Problems arise in several passes over a sheet, but the owner reads it from the top. */
export function sortByRow(problems: Problem[]): Problem[] {
  const rowOf = ({ code, where }: Problem): number =>
    code === 'too-many-problems' ? Infinity : Number(/row (\d+)[^"]*$/.exec(where)?.[1]);
  return problems.sort((a, b) => rowOf(a) - rowOf(b));
}
