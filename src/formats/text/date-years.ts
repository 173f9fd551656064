import { isDay, weekdayOf } from '../../model/dates.js';
import type { DayParts, DaySpan } from './date-shapes.js';

/** The year that a title, a heading or an option gives. A season such as 2026/27 starts in `year`. */
export interface YearHint {
  year: number;
  isSeason?: boolean;
  /** The owner's own word, which is not doubted. */
  isOption?: boolean;
  /** It is given for these very dates, whatever their order. */
  isExact?: boolean;
  /** The month in which a year that is not the calendar's begins. */
  firstMonth?: number;
  /** For the report: `the title in row 1`. */
  source: string;
}

/** Stands in for a missing year, which is dropped again. It has a 29 February. */
export const ANY_YEAR: YearHint = { year: 2000, isExact: true, source: 'any year' };

export const dayText = ({ year, month, day }: DayParts): string =>
  `${year}-${String(month).padStart(2, '0')}-${String(day).padStart(2, '0')}`;

export const fitsWeekday = (parts: DayParts): boolean => parts.weekdays?.includes(weekdayOf(dayText(parts))) ?? true;

/** A date falls on one weekday only once in any five years running. */
const NEARBY_YEARS = [-2, -1, 0, 1, 2];
/** Some year fits any one weekday, so those of an archive are tried only for a list. */
const EARLIER_YEARS = [-7, -6, -5, -4, -3];
const FEWEST_OF_ARCHIVE = 4;

/** The ways in which `hint` may be spread over a list of days: each a year for every one of them. */
function plansFor(days: DayParts[], hint: YearHint | undefined, hasWeekdays: boolean, offsets: number[]): number[][] {
  const months = days.map((day) => day.month ?? 0);
  const turns = months.flatMap((month, index) => (month < (months[index - 1] ?? 0) ? [index] : []));
  const turn = turns.length === 1 ? turns[0] : undefined;
  const flat = (year: number): number[] => months.map(() => year);
  const rolling = (year: number): number[][] => (turn ? [months.map((_, index) => year + Number(index >= turn))] : []);
  const byHalves = (year: number): number[] => months.map((month) => year + Number(month < 7));

  if (!hint) {
    const years = hasWeekdays ? offsets.map((offset) => new Date().getUTCFullYear() + offset) : [];
    return years.flatMap((year) => [flat(year), ...(turn ? rolling(year) : turns.length ? [byHalves(year)] : [])]);
  }
  const { year, isSeason, isOption, isExact, firstMonth } = hint;
  if (isExact) return [flat(year)];
  if (firstMonth) return [months.map((month) => year + Number(month < firstMonth))];
  const [first = 0, last = 0] = [months[0], months.at(-1)];
  if (isSeason) {
    if (turn && last <= first) return rolling(year);
    // Without a turn of the year in the list, only autumn and spring are sure of their half of the season.
    const isSure = !months.some((month) => month === 6 || month === 7) && (turns.length > 0 || first > 7 || last < 6);
    return isSure ? [byHalves(year)] : [flat(year), flat(year + 1), byHalves(year), ...rolling(year)];
  }
  const runsThroughNewYear =
    turn && months.length > 2 && (months[turn - 1] ?? 0) > 9 && (months[turn] ?? 0) < 4 && last < first;
  if (isOption)
    return runsThroughNewYear && !hasWeekdays ? rolling(year) : [flat(year), ...(hasWeekdays ? rolling(year) : [])];
  return runsThroughNewYear || hasWeekdays ? [flat(year), ...rolling(year), ...rolling(year - 1)] : [flat(year)];
}

/**
 * The years in which spans that have none start. The weekdays choose among the plans, all together, since one
 * mistyped weekday would otherwise move a race by a year. A day on which the best plans differ gets no year.
 */
export function settleYears(spans: DaySpan[], hint?: YearHint): (number | undefined)[] {
  const days = spans.map(({ start }) => start);
  const withWeekday = days.filter((day) => day.weekdays).length;
  const misfitsOf = (plan: number[]): number =>
    days.filter((day, index) => !fitsWeekday({ ...day, year: plan[index] })).length;
  const fitsWell = (plan: number[]): boolean => misfitsOf(plan) * 4 <= withWeekday;
  const nearby = plansFor(days, hint, withWeekday > 0, NEARBY_YEARS);
  const mayBeArchive = !hint && withWeekday >= FEWEST_OF_ARCHIVE && !nearby.some(fitsWell);
  const plans = mayBeArchive ? [...nearby, ...plansFor(days, hint, true, EARLIER_YEARS).filter(fitsWell)] : nearby;
  const misfits = plans.map(misfitsOf);
  const fewest = Math.min(...misfits);
  const isTrusted =
    hint?.isOption ?? hint?.isExact ?? (fewest === 0 || fewest * 2 < withWeekday + Number(Boolean(hint)));
  const best = isTrusted ? plans.filter((_, index) => misfits[index] === fewest) : [];
  return days.map((_, index) => {
    const year = best[0]?.[index];
    const isAgreed = best.every((plan) => plan[index] === year);
    return isAgreed ? year : undefined;
  });
}

/** The latest year before its own in which a day falls on the same weekday. */
export function earlierYearLike(day: string): number {
  const isAlike = (other: string): boolean => isDay(other) && weekdayOf(other) === weekdayOf(day);
  let year = Number(day.slice(0, 4)) - 1;
  while (!isAlike(year + day.slice(4))) year--;
  return year;
}
