// What programs write where nothing is known yet.

import { addProblem, type Problem } from '../../model/problems.js';
import type { DraftedRow } from './group-rows.js';

const FEWEST_IN_A_ROW = 3;
const ASSUMED =
  'This match and the others at 0–0 since the last goal are taken to be still to come, and show no score.';

const isNil = ({ draft }: DraftedRow): boolean => /^0 ?[-–:] ?0$/.test(draft.score ?? '');

/** Programs start each match at nil-nil. Several of those after the last goal have not been played. */
export function dropUnplayedScores(rows: DraftedRow[], problems: Problem[]): void {
  const dayOf = ({ draft }: DraftedRow): string => draft.startDate ?? '';
  const lastGoal = rows.reduce(
    (last, row) => (row.draft.score && !isNil(row) && dayOf(row) > last ? dayOf(row) : last),
    '',
  );
  const unplayed = rows.filter((row) => isNil(row) && dayOf(row) > lastGoal);
  if (unplayed.length < FEWEST_IN_A_ROW) return;
  for (const { draft } of unplayed) delete draft.score;
  addProblem(problems, 'assumed-unplayed', ASSUMED, unplayed[0]?.eventRow.where ?? '');
}

/** A race may start at midnight, but no match does, and nor does one in ten of a list's events. */
export function dropMidnightStarts(rows: DraftedRow[], problems: Problem[]): void {
  const untimed = rows.filter(
    ({ draft, eventRow }) =>
      draft.startTime === '00:00' &&
      /(?<![1-9])0[:.h]00/.test(eventRow.values.startTime ?? eventRow.dateText) &&
      !(draft.endTime ?? draft.timeZone ?? draft.editionId),
  );
  const [first] = untimed;
  if (!first || !(first.eventRow.match ?? (untimed.length >= FEWEST_IN_A_ROW && untimed.length * 10 > rows.length)))
    return;
  for (const { draft } of untimed) delete draft.startTime;
  const message = 'A start of 00:00 is taken for a time that is not known yet. If it is right, write "12 am".';
  addProblem(problems, 'assumed-start', message, first.eventRow.where);
}
