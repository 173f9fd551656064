// What had to be assumed to make a row repeat.

import type { EventRow } from './event-rows.js';
import { isSaidToRepeat, type RepeatFault, type WrittenRepeat } from './row-repeat.js';
import { isTerm } from './when-columns.js';

const REMARK_UNUSED = 'has a remark that is not understood, so no date is left out for it. List those under "Except".';
const PERIOD_TAKEN =
  'is taken for the part of the year in which its sessions are held. Write it under "Repeats" to settle it.';
const NOTE_TAKEN = 'is taken for the days on which it is held. Write it under "Repeats" to settle it.';
const NOTE_UNUSED = 'is not used, so it shows every week. Write it under "Repeats", and give the first date.';
const PERIOD_UNKNOWN = 'names no months, so its sessions run all year. Add them, like "April to September".';

export function* guessesIn(eventRow: EventRow, written: WrittenRepeat, isTimetable: boolean): Generator<RepeatFault> {
  const { text, hasRemark, noted, period, periodText, ending, isBare } = written;
  if (hasRemark) yield { text, fault: REMARK_UNUSED };
  if (noted) yield { text: noted.text, fault: noted.pattern ? NOTE_TAKEN : NOTE_UNUSED };
  if (periodText && (period ?? !ending))
    yield { text: periodText, fault: period ? PERIOD_TAKEN : PERIOD_UNKNOWN, key: periodText };
  const isAssumed = isBare && !noted?.pattern && (periodText ?? !period) && !isSaidToRepeat(eventRow);
  if (isAssumed && (isTimetable || isTerm(eventRow))) {
    const reason = isTimetable ? 'no row has a date' : 'its dates are weeks apart';
    const fault = `is taken to be every week, as are the other weekdays, since ${reason}. Write "Every Monday" to settle it.`;
    yield { text, fault, key: 'weekly' };
  }
}
