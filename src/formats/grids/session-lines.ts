// A timetable that is a list, but has several sessions in a row: on the lines of a cell, or in a column each.

import { readPhrase } from '../repeats/phrase.js';
import { isBlank } from '../table/cell-text.js';
import { mayMean } from '../table/headings.js';
import { textAt, type Row } from '../table/sheet.js';
import { namesWeekday } from '../text/calendar-names.js';
import { splitTime } from '../text/split-time.js';
import { readTime } from '../text/times.js';
import { splitDays, timeIn } from './sessions.js';
import { unpivot } from './unpivot.js';

/** `Mondays 17:30-18:30` on each line of a cell. A line may start with a name of its own. */
function weeklyLinesIn(cell: string): { days: string; time: string; notes: string }[] {
  return cell.split(/[\n;]|(?<=\d|\dh) \/ (?=\p{L})/u).flatMap((line) => {
    const timed = namesWeekday(line) ? splitTime(line) : undefined;
    const dated = timed && splitDays(timed.before);
    if (!dated) return [];
    // What follows the time is a note, unless it says from when or except when.
    const whole = [dated.days, timed.after].filter(Boolean).join(', ');
    const [days, after] = readPhrase(whole) ? [whole] : [dated.days, timed.after];
    return [{ days, time: timed.time, notes: [dated.before, after].filter(Boolean).join(', ') }];
  });
}

export function byLines(header: Row, body: Row[]): Row[] | undefined {
  if (header.cells.some(timeIn)) return undefined;
  const columns = [...header.cells.keys()].flatMap((index) => {
    const lines = body.map((row) => weeklyLinesIn(textAt(row, index)));
    const count = lines.filter(({ length }) => length).length;
    const isReadAsItIs =
      mayMean(textAt(header, index), 'repeats', 'startDate') && lines.every(({ length }) => length < 2);
    const filled = body.filter((row) => !isBlank(textAt(row, index))).length;
    return isReadAsItIs || count * 2 <= filled ? [] : { index, lines, count };
  });
  // The columns for a second and a third session may be nearly empty.
  if (!columns.some(({ count }) => count * 2 > body.length)) return undefined;
  const parts = body.flatMap((row, place) => {
    const sessions = columns.flatMap(({ index, lines }) => {
      const own = lines[place]?.map(({ days, time, notes }) => [days, time, notes]) ?? [];
      // A cell that is not understood stays, and is reported.
      return own.length || isBlank(textAt(row, index)) ? own : [[textAt(row, index)]];
    });
    return (sessions.length ? sessions : [[]]).map((cells) => ({ row, cells }));
  });
  return unpivot(header, ['Day', 'Time', 'Notes'], parts, new Set(columns.map(({ index }) => index)));
}

/** A cell with a time on each line, beside one with as many lines, is that many sessions. */
export function byParallelLines(header: Row, body: Row[]): Row[] | undefined {
  const hours = header.cells.findIndex((heading) => mayMean(heading, 'startTime'));
  const rows = body.flatMap((row) => {
    const lines = row.cells.map((_, index) => textAt(row, index).split('\n'));
    const times = lines[hours] ?? [];
    const alike = lines.filter(({ length }) => length === times.length);
    if (times.length < 2 || alike.length < 2 || !times.every((time) => readTime(time)?.end)) return row;
    return times.map((_, line) => ({
      ...row,
      cells: lines.map((own, index) => (alike.includes(own) ? own[line] : row.cells[index]) ?? ''),
    }));
  });
  return rows.length > body.length ? [header, ...rows] : undefined;
}
