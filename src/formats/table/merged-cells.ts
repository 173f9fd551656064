// A cell that is merged down several rows is saved as one value with blanks below it.

import { getOrCreate } from '../../model/maps.js';
import { answerOf } from './cell-words.js';
import type { Field, Values } from './fields.js';
import { hasDateColumn, type Table } from './tables.js';

/** Repeating a longer cell down a sheet would make a small file large. */
const LONGEST_REPEAT = 500;

export const repeatable = (text?: string): string | undefined =>
  text && text.length <= LONGEST_REPEAT ? text : undefined;

const datedOnce = new WeakMap<Table, boolean>();

/** Whether a day's date is written only at its first event, which leaves many rows between the dated ones blank. */
export function writesDatesOnce(table: Table): boolean {
  return getOrCreate(datedOnce, table, () => {
    const index = table.byField.get('startDate')?.[0]?.index ?? 0;
    const dates = table.rows.filter(({ cells }) => cells.filter(Boolean).length > 1).map(({ cells }) => cells[index]);
    const written = dates.filter(Boolean);
    const followedByBlank = dates.filter((date, place) => date && place + 1 < dates.length && !dates[place + 1]);
    return written.length > 1 && followedByBlank.length * 2 > written.length;
  });
}

/** Gives a timetable's session the weekday `above` it, and its group's name where that stands before the weekdays. Says which. */
export function fillSession(values: Values, table: Table, above: Values): Field[] {
  if (hasDateColumn(table) || !values.startTime) return [];
  const placeOf = (field: Field): number => table.byField.get(field)?.[0]?.index ?? NaN;
  const day = table.byField.has('weekday') ? 'weekday' : 'repeats';
  const isPublic = answerOf(above.private ?? 'no') === 'no' && !above.publishAfter;
  const fields: Field[] = placeOf('name') < placeOf(day) && isPublic ? ['name', day] : [day];
  const blank = fields.filter((field) => !values[field] && above[field] && !(field === day && values.repeats));
  for (const field of blank) values[field] = repeatable(above[field]);
  return blank;
}
