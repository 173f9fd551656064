import { addProblem, type Problem } from '../../model/problems.js';
import { isClock } from '../table/column-content.js';
import type { Sheet } from '../table/sheet.js';
import { weekdayName } from '../text/calendar-names.js';
import { mayMean } from './keys.js';
import { isDate } from './kinds.js';

const ASSUMED =
  'is taken for a day of every week, with 1 for Monday and 0 or 7 for Sunday. Write "Every Monday" to settle it.';

/** A program's timetable numbers its weekdays: `"day": 1`, beside a time and no date. They become repeats in words. */
export function spellOutWeekdays({ rows: [header, ...rows] }: Sheet, problems: Problem[]): void {
  const keys = header?.cells ?? [];
  const index = keys.findIndex(
    (key, place) =>
      mayMean(key, /^weekday$/) && rows.every(({ cells }) => /^[0-7](, [0-7])*$/.test(cells[place] ?? '')),
  );
  if (index < 0) return;
  const isDated = keys.some((key) => mayMean(key, /^month$/)) || rows.every(({ cells }) => cells.some(isDate));
  const hasRepeats = keys.some((key, place) => place !== index && mayMean(key, /^repeats$/));
  if (isDated || hasRepeats || !rows.every(({ cells }) => cells.some(isClock))) return;
  addProblem(problems, 'invalid-repeat', `The number under "${keys[index]}" ${ASSUMED}`, 'the keys');
  keys[index] = 'repeats';
  for (const { cells } of rows)
    cells[index] = `every ${cells[index]?.replace(/\d/g, (day) => weekdayName(Number(day) || 7))}`;
}
