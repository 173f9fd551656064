import type { Listing } from '../../model/listing.js';
import { addProblem } from '../../model/problems.js';

const FEWEST_EVENTS = 10;

/** A database may write a plain day as its local midnight in UTC, which moves by an hour in the summer. */
export function reportMidnights({ events, problems }: Listing): void {
  const timed = events.filter(({ startTime }) => startTime);
  if (timed.some(({ timeZone, endTime }) => timeZone !== 'UTC' || endTime)) return;
  const starts = [...new Set(timed.map(({ startTime }) => startTime ?? ''))].sort();
  const hours = starts.map((start) => (start.endsWith(':00') ? parseInt(start) : NaN));
  const isOneHour = (hours.at(-1) ?? NaN) - (hours[0] ?? NaN) <= 1 && hours.length <= 2;
  // A weekly session has one start too, but also one name.
  if (!isOneHour || new Set(timed.map(({ name }) => name)).size < FEWEST_EVENTS) return;
  const message = `Every start is ${starts.join(' or ')} in UTC, and is shown so. If that stands for a local midnight, write the days alone.`;
  addProblem(problems, 'assumed-start', message, 'file');
}
