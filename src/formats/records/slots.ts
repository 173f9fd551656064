import { namesWeekday } from '../text/calendar-names.js';
import { splitTime } from '../text/split-time.js';
import { textOf } from './values.js';

const MOST_WORDS = 4;

/** The cells of `Tue 18:30-20:00`. What follows the time is a note. */
function slotIn(text = ''): Map<string, string> | undefined {
  const { before = '', time = '', after } = splitTime(text) ?? {};
  if (/\d/.test(before) || before.split(' ').length > MOST_WORDS || !namesWeekday(before)) return undefined;
  return new Map(Object.entries({ day: before, time, ...(after && { note: after }) }));
}

/** The weekly sessions that a value is, or lists. None unless it holds nothing else. */
export function slotsIn(value: unknown): Map<string, string>[] {
  const texts = (Array.isArray(value) ? value : [value]).map(textOf);
  const slots = slotIn(texts[0]) ? texts.map(slotIn) : [];
  return slots.every((slot) => slot !== undefined) ? slots : [];
}
