// A week's timetable that is laid out for the eye: a column for each weekday, for each hour or for each group.

import { isBlank, oneLine } from '../table/cell-text.js';
import { answerOf } from '../table/cell-words.js';
import { mayMean, meaningsOf } from '../table/headings.js';
import { isBye } from '../table/match-words.js';
import { isWide, linkAt, textAt, type Row } from '../table/sheet.js';
import { weekdaysOf } from '../text/calendar-names.js';
import { readTime } from '../text/times.js';
import { headingFor } from './captions.js';
import { byLines, byParallelLines } from './session-lines.js';
import { cellsOf, sessionsIn, timeIn } from './sessions.js';
import { unpivot, type Above, type Part } from './unpivot.js';

/** A cell of the grid, with its weekday and what its other headings say. */
interface Slot {
  row: Row;
  day: string;
  hour?: string;
  group?: string;
  /** The heading of its part of the grid, such as a hall. */
  section?: string;
  text: string;
  link?: string;
}

const HEADINGS = ['Day', 'Time', 'Event', 'Notes'];
const FEWEST_DAYS = 3;

const isWeekday = (text: string): boolean => Boolean(text && weekdaysOf(text));

const cellAt = (row: Row, index: number): Pick<Slot, 'row' | 'text' | 'link'> => ({
  row,
  text: textAt(row, index),
  link: linkAt(row, index),
});

function partsOf({ row, day, hour, group, section = '', text, link }: Slot): Part[] {
  const answer = answerOf(text);
  if (isBlank(text) || answer === 'no' || isBye(text)) return [];
  // A tick only says that the row's group meets.
  return sessionsIn(answer ? '' : text).map(({ time = hour, words }) => {
    const cells = cellsOf({ time, words: group ? [group, ...words] : words });
    const links = link ? new Map([[HEADINGS.indexOf('Event'), link]]) : undefined;
    return { row, cells: [day, ...cells, section], links };
  });
}

/** A session that fills several hours of the grid is one, until the end of its last hour or the start of the next. */
function joinHours(slots: Slot[]): Slot[] {
  const joined: Slot[] = [];
  for (const [index, slot] of slots.entries()) {
    const last = joined.at(-1);
    const [from, now, next] = [last, slot, slots[index + 1]].map((one) => readTime(one?.hour ?? ''));
    const goesOn =
      last?.text === slot.text &&
      last.group === slot.group &&
      last.section === slot.section &&
      from &&
      now &&
      (from.end ?? now.start) === now.start;
    if (goesOn) last.hour = [from.start, now.end ?? next?.start].filter(Boolean).join('-');
    else joined.push({ ...slot });
  }
  return joined;
}

const isTimed = ({ cells }: Part): boolean => Boolean(cells[HEADINGS.indexOf('Time')]);

/** Among sessions that have times, a cell without one is as often "Closed" or "Rest day". */
function leftOut(part: Part): Part {
  const [day, , name, notes] = part.cells;
  const text = oneLine(`${name} ${notes}`).trim().slice(0, 80);
  return { ...part, row: { ...part.row, whyLeftOut: `"${text}" on ${day} has no time.` } };
}

function listFrom(header: Row, days: Slot[][], used: number[]): Row[] | undefined {
  const all = days.flatMap(joinHours).flatMap(partsOf);
  // A row's only text may be a heading or a note.
  const parts = all.some(isTimed)
    ? all.flatMap((part) => (isTimed(part) ? part : isWide(part.row) ? leftOut(part) : []))
    : all;
  const sections = new Set(days.flat().flatMap(({ section }) => section ?? []));
  const last = sections.size ? headingFor([...sections]) : '';
  return parts.length ? unpivot(header, [...HEADINGS, last], parts, new Set(used)) : undefined;
}

/** Under weekdays, the numbers of a month's days are no timetable. */
const hasDayNumbers = (texts: string[]): boolean =>
  texts.filter((text) => /^\d\d?(\s|$)/.test(text) && !timeIn(text.slice(0, 8))).length > 6;

/** The heading in force at each row, where one stands between the hours. The first may be `above` the header. */
function sectionsOf(body: Row[], hours: number, above?: Row): (string | undefined)[] {
  const headingIn = (row?: Row): string | undefined => {
    const text = row && !isWide(row) ? textAt(row, hours) : '';
    return text && !timeIn(text) ? text : undefined;
  };
  const lastWide = body.findLastIndex(isWide);
  let section = body.some((row, index) => index < lastWide && headingIn(row)) ? headingIn(above) : undefined;
  return body.map((row) => (section = headingIn(row) ?? section));
}

function byWeekdayColumns(header: Row, body: Row[], above?: Row): Row[] | undefined {
  const indexes = [...header.cells.keys()].filter((index) => isWeekday(textAt(header, index)));
  const weekdays = new Set(indexes.map((index) => textAt(header, index)));
  const texts = body.flatMap((row) => indexes.map((index) => textAt(row, index)));
  // Two weekdays may as well be cells of a list's first row.
  const isOfTwo =
    [...weekdays].filter((heading) => !meaningsOf(heading).length).length === 2 &&
    !header.cells.some(timeIn) &&
    body.some(({ cells }) => cells.some(timeIn));
  if ((weekdays.size < FEWEST_DAYS && !isOfTwo) || hasDayNumbers(texts)) return undefined;
  const others = [...header.cells.keys()].filter((index) => !indexes.includes(index));
  const wide = body.filter(isWide);
  const holdsHours = (index: number): boolean =>
    wide.filter((row) => timeIn(textAt(row, index))).length * 2 > wide.length;
  const hours = others.find(holdsHours) ?? -1;
  // Beside hours, the cells are the names, unless they are ticks.
  const hasNames = hours >= 0 && !body.some((row) => indexes.some((index) => answerOf(textAt(row, index)) === 'yes'));
  const groups = hasNames ? -1 : (others.find((index) => index !== hours && index < Math.min(...indexes)) ?? -1);
  const sections = sectionsOf(body, hours, above);
  const days = indexes.map((index) =>
    body.map((row, place) => ({
      section: isWide(row) ? sections[place] : undefined,
      ...cellAt(row, index),
      day: textAt(header, index),
      hour: timeIn(textAt(row, hours)),
      group: textAt(row, groups),
    })),
  );
  return listFrom(header, days, [hours, groups, ...indexes]);
}

/** The other columns are headed by hours, or by groups and hold hours. "Start" and "Finish" are no groups. */
function byWeekdayRows(header: Row, body: Row[]): Row[] | undefined {
  const isSlot = (index: number): boolean => {
    const heading = textAt(header, index);
    const isGroup = heading && !meaningsOf(heading).length && body.some((row) => timeIn(textAt(row, index)));
    return Boolean(timeIn(heading) ?? isGroup);
  };
  const indexes = [...header.cells.keys()].filter((index) => index > 0 && isSlot(index));
  const isList = header.cells.slice(1).some((heading) => mayMean(heading, 'name', 'startTime'));
  const startsWithDay = (row: Row): boolean => isWeekday(textAt(row, 0));
  if (indexes.length < 2 || isList || startsWithDay(header) || !body.every(startsWithDay)) return undefined;
  const saidAt = (heading: string): Partial<Slot> => (timeIn(heading) ? { hour: timeIn(heading) } : { group: heading });
  const days = body.map((row) =>
    indexes.map((index) => ({ ...saidAt(textAt(header, index)), ...cellAt(row, index), day: textAt(row, 0) })),
  );
  return listFrom(header, days, [0, ...indexes]);
}

/** The timetable as a list with a row for each session. Undefined where it is one already, or no timetable. */
export function unfoldTimetable(header: Row, body: Row[], { row: above }: Above): Row[] | undefined {
  // Under weekdays, a row with one text may be a session or a free hour. Elsewhere it is a heading or a note.
  const wide = body.filter(isWide);
  return (
    byWeekdayColumns(header, body, above) ??
    byWeekdayRows(header, wide) ??
    byLines(header, wide) ??
    byParallelLines(header, body)
  );
}
