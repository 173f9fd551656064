// The rows of a sheet that repeat. This file, and what it alone imports, loads only for a sheet that may have some.

import { addDays, daysBetween } from '../../model/dates.js';
import type { Listing, ReadOptions } from '../../model/listing.js';
import { appendTo } from '../../model/maps.js';
import { RacekitError, type Problem } from '../../model/problems.js';
import { isZone } from '../../model/zones.js';
import { budget, stepsPerSeries } from '../ical/read/budget.js';
import type { Repeat } from '../repeats/days.js';
import { listingOf } from '../repeats/listing.js';
import type { Located } from '../repeats/replace-dates.js';
import type { DateColumn } from '../text/date-column.js';
import type { DateCell } from '../text/date-order.js';
import type { YearHint } from '../text/date-years.js';
import { readTime } from '../text/times.js';
import type { EventRow } from './event-rows.js';
import { firstDayOf, isEndOfRepeat, settleRepeat, strayException, type RepeatContext } from './repeat-dates.js';
import { datesNamedBy, rangeReader, type RangeReader } from './repeat-ranges.js';
import { findRepeats, giveUp, reportRepeat, withoutListed } from './repeating-rows.js';
import type { WrittenRepeat } from './row-repeat.js';
import { inZone, type RowDates } from './row-timing.js';

/** Its steps are taken in order, around the reading of the sheet's dates and of its rows. */
export class SheetRepeats {
  readonly #written: Map<EventRow, WrittenRepeat>;
  readonly #repeats = new Map<EventRow, Repeat>();

  /** Leaves a repeating row's first date, if it has one, as its `dateText`. */
  constructor(
    private readonly eventRows: EventRow[],
    private readonly problems: Problem[],
  ) {
    this.#written = findRepeats(eventRows, problems);
  }

  /** The last dates and the exceptions, which may settle the order of day and month. */
  get dateCells(): DateCell[] {
    return [...this.#written].flatMap(([{ where }, written]) => datesNamedBy(written).map((text) => ({ text, where })));
  }

  /** Gives each repeating row the dates of its first occurrence, or none where it has no occurrence. */
  settle(
    dates: (RowDates | undefined)[],
    order: DateColumn['order'],
    titleHint: YearHint | undefined,
    options: ReadOptions,
  ): void {
    const optionHint = options.year
      ? { year: Number(options.year), isOption: true, source: 'the year option' }
      : undefined;
    const rows = this.eventRows.flatMap((eventRow, index) => {
      const [written, own] = [this.#written.get(eventRow), dates[index]];
      return written && own
        ? [{ eventRow, written, own, index, yearHint: eventRow.yearHint ?? optionHint ?? titleHint }]
        : [];
    });
    const rangeOf = rangeReader(this.dateCells, options, order);
    const steps = stepsPerSeries(rows.length);
    for (const { eventRow, written, own, index, yearHint } of withoutListed(rows, this.problems)) {
      try {
        if (!this.#settleRow(eventRow, written, own, { yearHint, spend: budget(steps) }, rangeOf))
          dates[index] = undefined;
      } catch (error) {
        if (!(error instanceof RacekitError)) throw error;
        giveUp(eventRow, { text: written.text, fault: `${error.message}.` }, this.problems);
        delete own.endDate;
      }
    }
  }

  /** False for a row that is left out. */
  #settleRow(
    eventRow: EventRow,
    written: WrittenRepeat,
    own: RowDates,
    given: Pick<RepeatContext, 'yearHint' | 'spend'>,
    rangeOf: RangeReader,
  ): boolean {
    const { values } = eventRow;
    const namedZone = values.timeZone && isZone(values.timeZone) ? values.timeZone : undefined;
    const { start, end: spanEnd, time = written.time } = inZone(own.startDate, namedZone) ?? {};
    const zone = time?.zone ?? namedZone;
    const end = inZone(own.endDate, zone);
    const lastDay = end?.end ?? end?.start ?? spanEnd;
    const length = start && lastDay ? daysBetween(start, lastDay) : 0;
    const isOvernight = length === 1 && Boolean(end?.time);
    const isEnd = lastDay && !isOvernight && (!start || written.startsInWords || isEndOfRepeat(written.how, length));
    const context: RepeatContext = {
      ...given,
      start,
      end: isEnd ? lastDay : undefined,
      time: time?.start ?? readTime(values.startTime ?? '')?.start,
      zone,
      rangeOf: (text) => rangeOf(text, zone),
      report: (text, fault, key) => reportRepeat(eventRow, { text, fault, key }, this.problems),
    };
    const repeat = settleRepeat(written, context);
    if (isEnd || typeof repeat === 'string') delete own.endDate;
    if (typeof repeat === 'string') {
      giveUp(eventRow, { text: written.text, fault: repeat }, this.problems);
      own.startDate = { start, time };
      return true;
    }
    const day = firstDayOf(repeat, repeat.start, given.spend);
    if (!day) {
      context.report(
        written.text,
        `has no date from ${repeat.start}${repeat.until ? ` to ${repeat.until}` : ' on'}, so the row is left out.`,
      );
      return false;
    }
    const stray = strayException(repeat, given.spend);
    if (stray)
      context.report(written.text, `has no date on ${stray}, which is listed as an exception. Check that date.`);
    const last = isEnd ? undefined : addDays(day, length);
    own.startDate = { start: day, end: last, time };
    if (end?.start && last) own.endDate = { start: last, time: end.time };
    // What is left in `values` shows as text.
    if (!written.hasRemark) delete values.repeats;
    if (isEnd) delete values.endDate;
    if (repeat.except.length + repeat.exceptRules.length === written.except.length) delete values.repeatExcept;
    delete values.repeatUntil;
    this.#repeats.set(eventRow, repeat);
    return true;
  }

  /** The events and the series. `eventsOf` joins rows, and is given together only those that repeat alike. */
  listingOf<Row extends { eventRow: EventRow }>(
    rows: Row[],
    eventsOf: (rows: Row[]) => Located[],
  ): Pick<Listing, 'events' | 'series' | 'understood'> {
    const alike = new Map<string, Row[]>();
    const plain: Row[] = [];
    for (const row of rows) {
      const repeat = this.#repeats.get(row.eventRow);
      if (!repeat) plain.push(row);
      else
        appendTo(
          alike,
          JSON.stringify(repeat, (_, value: unknown) => (value instanceof Set ? [...value] : value)),
          row,
        );
    }
    const repeating = [...alike.values()].flatMap((group) => {
      const repeat = group[0] && this.#repeats.get(group[0].eventRow);
      return repeat ? eventsOf(group).map((located) => ({ ...located, repeat })) : [];
    });
    return listingOf(eventsOf(plain), repeating, this.problems);
  }
}
