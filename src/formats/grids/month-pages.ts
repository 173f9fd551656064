// A wall calendar: a month's name, a column for each weekday, and each day's events with or below its number.

import { isBlank } from '../table/cell-text.js';
import { isPlainlyDate } from '../table/column-content.js';
import { linkAt, textAt, type Row } from '../table/sheet.js';
import { weekdaysOf } from '../text/calendar-names.js';
import { fitsWeekday } from '../text/date-years.js';
import { dayNamedBy, monthNamedBy } from '../text/dates.js';
import { cellsOf, sessionsIn } from './sessions.js';
import { asLastResort, unpivot, type Above, type Part } from './unpivot.js';

const HEADINGS = ['Date', 'Day', 'Time', 'Event', 'Notes'];
const GUESS = 'The table is taken for a wall calendar, in which each text is an event on the day above it.';
const NO_MONTH = 'No heading above it names its month.';
const FEWEST_WEEKDAYS = 5;
const FEWEST_WEEKS = 4;
const NUMBERED = /^(\d\d?)(?:\.0?|st|nd|rd|th)?(?:\s*[-–:]\s+|\s+|$)/;

/** A weekday and its columns. Templates keep the day's number and its text in one each. */
interface Weekday {
  name: string;
  columns: number[];
}

interface Day {
  /** Its number in the month, or the whole date where the cell has that. */
  date: string;
  /** Absent for a whole date. */
  number?: number;
  /** What the cell says after that. */
  text: string;
}

function weekdaysIn(header: Row): Weekday[] {
  const starts = [...header.cells.keys()].filter((index) => weekdaysOf(textAt(header, index)));
  const width = (starts[1] ?? 0) - (starts[0] ?? 0);
  const names = new Set(starts.map((index) => textAt(header, index)));
  if (names.size < Math.max(FEWEST_WEEKDAYS, starts.length)) return [];
  return starts.map((start) => ({
    name: textAt(header, start),
    columns: Array.from({ length: width }, (_, offset) => start + offset),
  }));
}

const textUnder = (row: Row, { columns }: Weekday): string =>
  columns.flatMap((index) => textAt(row, index) || []).join('\n');

function dayOf(text: string): Day | undefined {
  const [first = '', ...others] = text.split('\n');
  if (isPlainlyDate(first)) return { date: first, text: others.join('\n') };
  const [written = '', date] = NUMBERED.exec(text) ?? [];
  return date ? { date, number: Number(date), text: text.slice(written.length) } : undefined;
}

/** Days' numbers follow each other, as those of `7 pm` and `10 km` do not. */
const follows = ({ number }: Day, before?: Day): boolean =>
  !number || !before?.number || number === 1 || number === before.number + 1;

/** A day that is alone in its week is the last or the first of the month. */
const mayBeAlone = ({ number }: Day, index: number, count: number): boolean =>
  index === 0 ? (number ?? 28) >= 28 : index === count - 1 && (number ?? 1) === 1;

/** The days of a row that starts a week. */
function daysIn(row: Row, weekdays: Weekday[]): (Day | undefined)[] | undefined {
  const texts = weekdays.map((weekday) => textUnder(row, weekday));
  const days = texts.map(dayOf);
  const count = days.filter(Boolean).length;
  // One mistyped cell must not put the week's events into the week before.
  const isWhole = texts.filter(Boolean).length - count <= Number(count > 3);
  const areInOrder = days.every((day, index) => !day || follows(day, days[index - 1]));
  const isRun = days.some((day, index) => day && (count > 1 ? days[index + 1] : mayBeAlone(day, index, days.length)));
  return isWhole && areInOrder && isRun ? days : undefined;
}

/** The first week may start with the month before, and the last end with the next. */
const isOfOtherMonth = ({ number }: Day, week: number): boolean =>
  number !== undefined && (week === 1 ? number > 7 : week > 3 && number < 15);

/** What stands under a day, in one cell or in rows that follow each other. */
interface Entry {
  row: Row;
  weekday: Weekday;
  /** Absent where it is under no day of the month. */
  day?: Day;
  lines: string[];
}

function entriesOf(month: Row[], weekdays: Weekday[]): Entry[] {
  const entries: Entry[] = [];
  let days: (Day | undefined)[] = [];
  let above: (Entry | undefined)[] = [];
  let week = 0;
  for (const row of month) {
    const starting = daysIn(row, weekdays);
    if (starting) [days, above, week] = [starting, [], week + 1];
    above = weekdays.map((weekday, index) => {
      const [day, last] = [days[index], above[index]];
      const text = starting ? (day?.text ?? '') : textUnder(row, weekday);
      if (isBlank(text) || (weekdaysOf(text) ?? monthNamedBy(text))) return undefined;
      const goesOn = last && last.row.number + last.lines.length === row.number && last.row.isHidden === row.isHidden;
      const entry = goesOn
        ? last
        : { row, weekday, day: day && !isOfOtherMonth(day, week) ? day : undefined, lines: [] };
      if (!goesOn) entries.push(entry);
      entry.lines.push(text);
      return entry;
    });
  }
  return entries;
}

function partsOf({ row, weekday, day, lines }: Entry): Part[] {
  const link = weekday.columns.map((column) => linkAt(row, column)).find(Boolean);
  return sessionsIn(lines.join('\n'))
    .map(cellsOf)
    .map(([time, name, notes]) => ({
      row: day ? row : { ...row, whyLeftOut: `"${name.slice(0, 80)}" is under no day of this month.` },
      cells: [day?.date ?? '', weekday.name, time, name, notes],
      links: link ? new Map([[HEADINGS.indexOf('Event'), link]]) : undefined,
    }));
}

/** The last month with a year in `text`. Links to other months often stand beside it, so it should fit the first day. */
function lastMonthIn(text: string, [first]: Entry[]): string | undefined {
  const words = text.split(/\s+/);
  const months = words
    .map((word, index) => `${word} ${words[index + 1]}`)
    .filter((pair) => /\d{4}/.test(pair) && monthNamedBy(pair));
  const fits = (month: string): boolean => {
    const day = dayNamedBy(`${first?.weekday.name} ${first?.day?.date} ${month}`);
    return Boolean(day && fitsWeekday(day));
  };
  return months.findLast(fits) ?? months.at(-1);
}

export function unfoldMonths(header: Row, body: Row[], { text: textAbove }: Above): Row[] | undefined {
  const weekdays = weekdaysIn(header);
  if (!weekdays.length || body.filter((row) => daysIn(row, weekdays)).length < FEWEST_WEEKS) return undefined;
  const months: { heading: Row; title?: string; rows: Row[] }[] = [{ heading: header, rows: [] }];
  for (const row of body) {
    const title = [...new Set(row.cells.filter(Boolean))].join(' ');
    if (monthNamedBy(title)) months.push({ heading: row, title, rows: [] });
    else months.at(-1)?.rows.push(row);
  }
  const parts = months.flatMap(({ heading, title, rows }): Part[] => {
    const entries = entriesOf(rows, weekdays);
    const month = title ?? lastMonthIn(textAbove, entries);
    return [month ? { row: heading, cells: ['', '', '', month] } : [], entries.flatMap(partsOf)].flat();
  });
  const isDated = (text: string): unknown => monthNamedBy(text) ?? isPlainlyDate(text);
  const hasMonth = textAbove.split(/\s+/).some(isDated) || parts.some(({ cells }) => cells.some(isDated));
  const used = new Set([...header.cells.keys(), ...weekdays.flatMap(({ columns }) => columns)]);
  return parts.some(({ cells }) => cells[1])
    ? asLastResort(unpivot(header, HEADINGS, parts, used), hasMonth ? GUESS : `${GUESS} ${NO_MONTH}`)
    : undefined;
}
