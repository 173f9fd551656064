import { addDays, weekdayOf } from '../../model/dates.js';
import { addProblem, type Problem } from '../../model/problems.js';
import type { EventRow } from './event-rows.js';
import type { RowDates } from './row-timing.js';

const FEWEST_ROWS = 4;
const ASSUMED =
  'No event ends on the day that it starts, and those on a Sunday end on the Monday. Each end is therefore taken for the day after the last, as calendar programs write it. Write the last day itself to settle it.';
const DOUBTED =
  'Many events run from a Sunday to the Monday, and are shown so. If their ends are the day after the last, write the last day itself.';

/** Calendar programs end a whole day on the morning after. A list of weekends has no event from Sunday to Monday. */
export function mendExclusiveEnds(dates: (RowDates | undefined)[], eventRows: EventRow[], problems: Problem[]): void {
  const spans = dates.flatMap((row, index) => {
    const { startDate, endDate } = row ?? {};
    const isWholeDays = !startDate?.time && !endDate?.time && !eventRows[index]?.values.startTime;
    return startDate?.start && isWholeDays ? [{ first: startDate.start, endDate, index }] : [];
  });
  const allEndLater = spans.every(({ first, endDate }) => (endDate?.start ?? first) > first);
  if (spans.length < FEWEST_ROWS) return;
  const sundays = spans.filter(({ first, endDate }) => weekdayOf(first) === 7 && endDate?.start === addDays(first, 1));
  if (sundays.length < 2 || sundays.length * 4 < spans.length) return;
  if (!allEndLater)
    return addProblem(problems, 'assumed-date', DOUBTED, eventRows[sundays[0]?.index ?? 0]?.where ?? '');
  for (const { endDate } of spans) if (endDate?.start) endDate.start = addDays(endDate.start, -1);
  addProblem(problems, 'assumed-date', ASSUMED, eventRows[spans[0]?.index ?? 0]?.where ?? '');
}
