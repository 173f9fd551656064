// The dates and months that repeats name, read in the sheet's own order of day and month.

import type { ReadOptions } from '../../model/listing.js';
import { toInstant, toWallTime } from '../../model/zones.js';
import type { DayRange } from '../repeats/days.js';
import { monthIn } from '../repeats/periods.js';
import { readDateColumn, type DateColumn } from '../text/date-column.js';
import type { DateCell } from '../text/date-order.js';
import { commonEraYear } from '../text/date-shapes.js';
import { ANY_YEAR } from '../text/date-years.js';
import { dayNamedBy } from '../text/dates.js';
import type { WrittenRepeat } from './row-repeat.js';

/** The days of a text. A timestamp's day is the one in `zone`. */
export type RangeReader = (text?: string, zone?: string) => DayRange | undefined;

export const datesNamedBy = ({ period, ending, except }: WrittenRepeat): string[] =>
  [period, ending, ...except.map((item) => item.period)]
    .flatMap((one) => [one?.from ?? '', one?.until ?? ''])
    .filter((text) => dayNamedBy(text));

function monthRange(text: string): DayRange | undefined {
  const month = monthIn(text);
  const year = /\d{4}/.exec(text)?.[0];
  const start = `${year ? `${commonEraYear(Number(year))}-` : ''}${String(month).padStart(2, '0')}`;
  return month ? { first: `${start}-01`, last: `${start}-31` } : undefined;
}

export function rangeReader(cells: DateCell[], options: ReadOptions, order: DateColumn['order']): RangeReader {
  const dateOrder = options.dateOrder ?? order?.value ?? readDateColumn(cells).order?.value;
  const { dates } = readDateColumn(
    cells.map((cell) => ({ ...cell, yearHint: ANY_YEAR })),
    { dateOrder },
  );
  const byText = new Map(cells.map(({ text }, index) => [text, dates[index]]));
  return (text = '', zone) => {
    const { start, end, time, isYearImplied } = byText.get(text) ?? {};
    if (!start) return monthRange(text);
    const first = time?.zone && zone ? toWallTime(toInstant(start, time.start, time.zone), zone).date : start;
    const cut = isYearImplied ? 5 : 0;
    return { first: first.slice(cut), last: (end ?? first).slice(cut) };
  };
}
