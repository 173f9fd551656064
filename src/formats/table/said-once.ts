import { getOrCreate } from '../../model/maps.js';
import type { Problem } from '../../model/problems.js';

const keysByProblems = new WeakMap<Problem[], Set<string>>();

/** True only the first time that `key` is asked of a sheet's `problems`. What holds for all rows is said at the first. */
export function isFirstTime(problems: Problem[], key: string): boolean {
  const keys = getOrCreate(keysByProblems, problems, () => new Set());
  if (keys.has(key)) return false;
  keys.add(key);
  return true;
}
