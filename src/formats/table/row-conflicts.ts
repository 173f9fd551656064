// Cells that say another day or hour than the one that was read.

import type { Timing } from '../../model/schedule.js';
import { cached } from '../text/cached.js';
import type { SettledDate } from '../text/date-column.js';
import { dayNamedBy, monthNamedBy } from '../text/dates.js';
import type { Column } from './column.js';
import type { RowReader } from './row-reader.js';

const monthIn = cached(monthNamedBy);

/** Day and month may be in either order, and the year may be missing. */
function namesOtherDay(text: string, startDate: string): boolean {
  const [year, ...own] = startDate.split('-').map(Number);
  const other = dayNamedBy(text);
  return Boolean(
    other && ((other.year ?? year) !== year || own.some((part) => part !== other.day && part !== other.month)),
  );
}

/** `start` and `end` are the date cells as written, and `timing` is what was made of the whole row. */
export function reportConflicts(reader: RowReader, timing: Timing, start?: SettledDate, end?: SettledDate): void {
  const { startDate, endDate, startTime, endTime } = timing;
  if (!startDate) return;
  const report = (column: Column | undefined, taken: string): void => {
    if (!column) return;
    reader.showAsDetail(column);
    reader.report(column, `does not agree with the rest of its row. ${taken} is taken.`, 'guess');
  };
  const [first, second] = reader.columnsOf('startDate').filter((column) => reader.cellAt(column));
  if (second && namesOtherDay(reader.textAt(second), startDate)) report(second, startDate);

  const month = monthIn(reader.values.month ?? '');
  if (month && [startDate, endDate].every((day) => Number(day?.slice(5, 7)) !== month))
    report(reader.columnsOf('month')[0], startDate);

  // A timestamp in another zone says the same in its own way.
  const { start: withDate = '00:00', zone } = start?.time ?? {};
  if (startTime && withDate !== '00:00' && withDate !== startTime && zone !== 'UTC') report(first, startTime);

  if (startTime && endTime && endTime < startTime && endTime > '03' && end?.start === startDate)
    report(reader.columnsOf('endDate')[0], `${endTime} on the next day`);
}
