// Which days a repeat names, from the plain English of translate.ts, in which every word ends with a space.

import { weekdayOf } from '../../model/dates.js';

type Unit = 'day' | 'week' | 'month' | 'year';

export interface Pattern {
  unit: Unit;
  interval: number;
  /** As in a rule's BYDAY: `TU`, `1SU`, `-1FR`. */
  weekdays: string[];
  monthDays?: number[];
  /** "Every second Tuesday" may be that of the month, or every other. */
  mayBeInterval?: number;
  /** It is held in the weeks whose ISO numbers are so. */
  parity?: 'odd' | 'even';
  /** "Tue-Thu" may be three days, or two. */
  mayBeTwoDays?: boolean;
}

const NAMES = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];
const DAY = `(?:${NAMES.join('|')}) `;
const ORDINAL = '#(?:[1-5]|-1) ';
const ADVERBS: Record<string, Unit> = { daily: 'day', weekly: 'week', monthly: 'month', yearly: 'year' };
const FREQUENCIES = { day: 'DAILY', week: 'WEEKLY', month: 'MONTHLY', year: 'YEARLY' };
const MONTHLY_ADVICE = 'Write it like "first Sunday of the month" or "15th of the month" to settle it.';
const BY_WEEK_NUMBERS = 'is taken by the calendar’s ISO week numbers. To count from a date, write "Fortnightly".';
const INTERVAL = /(?:every #?(\d+) |other )(day|week|month|year) |(?<![#\d-])(\d+) weekly |(week) other /g;

/** `Mon-Wed-Fri`. */
const DASHED_LIST = new RegExp(`(?:${DAY}dash ){2,}${DAY}`, 'g');
/** The pairs on which clubs train twice a week. In Greek, Italian and Turkish, a dash between them is "and". */
const DASHED_PAIR = /mon dash (wed|thu) |tue dash (thu|fri) |wed dash fri /;

const codeOf = (name = ''): string => name.slice(0, 2).toUpperCase();
const wordsOf = (text: string): string[] => text.split(' ').filter(Boolean);
const weekdaysIn = (text: string): string[] =>
  wordsOf(text)
    .filter((word) => NAMES.includes(word))
    .map(codeOf);
const numbersIn = (text: string): number[] => (text.match(/-?\d+/g) ?? []).map(Number);
const consistsOf = (text: string, part: string): boolean => new RegExp(`^(?:${part})+$`).test(text);

function spellOut(first: string, last: string): string {
  const twoWeeks = [...NAMES, ...NAMES].slice(NAMES.indexOf(first));
  return `${twoWeeks.slice(0, twoWeeks.indexOf(last) + 1).join(' ')} `;
}

/** `#1 #3 tue`, `#1 tue #3 thu`, or, where a month is named, `sun #1` as in Thai and Arabic. */
function ordinalWeekdays(text: string, namesMonth: boolean): string[] | undefined {
  const groups = [`(?:${ORDINAL})+(?:${DAY})+`, ...(namesMonth ? [`(?:${DAY})+(?:${ORDINAL})+`] : [])];
  const group = groups.find((one) => consistsOf(text, one));
  if (!group) return undefined;
  return text
    .match(new RegExp(group, 'g'))
    ?.flatMap((part) => numbersIn(part).flatMap((ordinal) => weekdaysIn(part).map((day) => ordinal + day)));
}

/** Undefined where the words make no pattern, or more than one. */
export function patternOf(english: string): Pattern | undefined {
  const [, before, parity, after] = /^(.*?)\b(odd|even) (.*)$/.exec(english) ?? [];
  if (parity === 'odd' || parity === 'even') {
    const weekly = english.includes('week ') ? patternOf(`${before}${after}`) : undefined;
    return weekly?.unit === 'week' && weekly.weekdays.length ? { ...weekly, interval: 1, parity } : undefined;
  }
  const listed = english.replace(DASHED_LIST, (days) => days.replaceAll('dash ', ''));
  const pattern = patternOfWords(listed.replaceAll('dash ', 'to '));
  return pattern && DASHED_PAIR.test(listed) ? { ...pattern, mayBeTwoDays: true } : pattern;
}

function patternOfWords(english: string): Pattern | undefined {
  const intervals = new Set<number>();
  const units = new Set<Unit>();
  const rest = english
    .replace(/(\w+) to (\w+) /g, (all, first: string, last: string) =>
      NAMES.includes(first) && NAMES.includes(last) ? spellOut(first, last) : all,
    )
    .replace(INTERVAL, (_, count?: string, unit: Unit = 'week', weeks?: string) => {
      const interval = Number(count ?? weeks ?? 2);
      const isWeeks = unit === 'day' && interval % 7 === 0;
      intervals.add(isWeeks ? interval / 7 : interval);
      units.add(isWeeks ? 'week' : unit);
      return '';
    })
    .replace(/(daily|weekly|monthly|yearly|week|month|year|(?<=every )day(?! \d| #)) /g, (_, word: string) => {
      units.add(ADVERBS[word] ?? (word as Unit));
      return '';
    })
    .replace(/(?:every|of) /g, '');
  const [unit, otherUnit] = units;
  const [interval = 1, otherInterval] = intervals;
  if (otherUnit ?? otherInterval ?? !interval) return undefined;
  if (!rest) return unit && { unit, interval, weekdays: [] };

  const weekdays = weekdaysIn(rest);
  const isWeekly = !unit || unit === 'week' || (unit === 'day' && interval === 1);
  if (consistsOf(rest, DAY)) {
    if (isWeekly) return { unit: 'week', interval, weekdays };
    return unit === 'month' && weekdays.length === 1 ? { unit, interval, weekdays } : undefined;
  }
  if (isWeekly && weekdays.length && consistsOf(rest.replace('other ', ''), DAY))
    return { unit: 'week', interval: 2, weekdays };
  if (unit && unit !== 'month') return undefined;

  const ordinals = ordinalWeekdays(rest, Boolean(unit));
  const [, count] = unit ? [] : (/^every #([2-4]) \w+ $/.exec(english) ?? []);
  if (ordinals) return { unit: 'month', interval, weekdays: ordinals, mayBeInterval: Number(count) || undefined };
  const monthDays = numbersIn(rest);
  // "2 a month" and "3-monthly" name no day.
  const isCount = /^\d (?:every month|monthly) $/.test(english);
  const areDays =
    consistsOf(rest, '#?\\d+ |#-1 |day ') && monthDays.length && monthDays.every((day) => day && day <= 31);
  return unit && areDays && !isCount ? { unit, interval, weekdays: [], monthDays } : undefined;
}

const isNumbered = (weekday: string): boolean => /\d/.test(weekday);

/** Whether it has weekdays that do not follow each other, and so cannot be the days of one event. */
export function skipsDays({ weekdays }: Pattern): boolean {
  const isHeld = NAMES.map((name) => weekdays.includes(codeOf(name)));
  return isHeld.filter((held, index) => held && !isHeld.at(index - 1)).length > 1;
}

/** Whether only a first date can say which days are meant, as of "Weekly" and "Every other Tuesday". */
export const needsStart = ({ unit, interval, weekdays, monthDays }: Pattern): boolean =>
  interval > 1 || (unit === 'month' ? !monthDays && !weekdays.some(isNumbered) : unit !== 'day' && !weekdays.length);

function guessIn({ unit, weekdays, monthDays, mayBeInterval, mayBeTwoDays }: Pattern, start = ''): string | undefined {
  if (mayBeTwoDays) return 'is taken to include the days between. Write "to" or "and" for the dash to settle it.';
  if (mayBeInterval) return `is taken to be once a month. Add "of the month", or write "every ${mayBeInterval} weeks".`;
  const isByNumber = unit === 'month' && !weekdays.length && !monthDays;
  return isByNumber ? `is taken to be day ${Number(start.slice(8))} of the month. ${MONTHLY_ADVICE}` : undefined;
}

/** The pattern as an RRULE, and what had to be assumed. `start` is the first date, where one is given. */
export function ruleOf(pattern: Pattern, start?: string): { rule: string; guess?: string } {
  const { unit, interval, weekdays, monthDays, mayBeInterval, parity } = pattern;
  const [weekday = ''] = weekdays;
  const ordinal = Math.ceil(Number(start?.slice(8)) / 7);
  const startsOnIt = Boolean(start) && weekday.endsWith(codeOf(NAMES[weekdayOf(start ?? '') - 1]));
  if (mayBeInterval && startsOnIt && ordinal !== mayBeInterval) {
    return ruleOf({ unit: 'week', interval: mayBeInterval, weekdays: [weekday.slice(1)] });
  }
  if (unit === 'month' && weekday && !isNumbered(weekday)) {
    const { rule } = ruleOf({ ...pattern, weekdays: [(ordinal > 4 ? -1 : ordinal) + weekday] });
    const which = ['first', 'second', 'third', 'fourth', 'last'][ordinal - 1];
    return { rule, guess: `is taken to be the ${which} such day of each month. ${MONTHLY_ADVICE}` };
  }
  if (parity) {
    const weeks = Array.from({ length: 53 }, (_, index) => index + 1).filter(
      (week) => week % 2 === Number(parity === 'odd'),
    );
    return { rule: `FREQ=YEARLY;BYWEEKNO=${weeks.join()};BYDAY=${weekdays.join()}`, guess: BY_WEEK_NUMBERS };
  }
  const parts = { FREQ: FREQUENCIES[unit], INTERVAL: interval, BYDAY: weekdays.join(), BYMONTHDAY: monthDays?.join() };
  const rule = Object.entries(parts).flatMap(([name, value]) => (value ? `${name}=${value}` : []));
  return { rule: rule.join(';'), guess: guessIn(pattern, start) };
}
