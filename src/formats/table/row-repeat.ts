// What a row says about repeating, as written: in its date cell, or under Repeats, Until and Except.

import { MAX_REPEAT_LENGTH } from '../../model/limits.js';
import { parseRule, type Rule } from '../ical/read/rule.js';
import type { Pattern } from '../repeats/pattern.js';
import { itemsOf, namesSpan, periodIn, type Period } from '../repeats/periods.js';
import { readPhrase, type Phrase } from '../repeats/phrase.js';
import { fromRangeWords } from '../repeats/range-words.js';
import { weekdaysOf } from '../text/calendar-names.js';
import { dayNamedBy, isToBeAnnounced } from '../text/dates.js';
import { plainWords } from '../text/plain.js';
import { textOfCell } from './cell-text.js';
import { answerOf } from './cell-words.js';
import { areDayLetters } from './column-content.js';
import type { EventRow } from './event-rows.js';
import { mayMean } from './headings.js';
import { patternNear, periodNear } from './repeat-remarks.js';
import { isTerm, isUntilHeading } from './when-columns.js';

export type WrittenRepeat = Omit<Phrase, 'pattern' | 'except'> & {
  /** The words that say how often. */
  text: string;
  how: Pattern | Rule;
  /** What the cell under Until says. */
  ending?: Period;
  /** The heading or the other cell that says in which part of the year it is held. */
  periodText?: string;
  /** Words in its name or its notes by which it is not held every week. */
  noted?: ReturnType<typeof patternNear>;
  /** Its first date is among its words, and not in a cell of its own. */
  startsInWords?: boolean;
  except: { text: string; period?: Period; pattern?: Pattern }[];
};

/** Why a row that seems to repeat cannot. */
export interface RepeatFault {
  text: string;
  fault: string;
  /** Of those that share one, a sheet reports only the first. */
  key?: string;
}

const patterns = fromRangeWords(({ never, noEnd }) => ({
  never: new RegExp(`^${never}$`),
  noEnd: new RegExp(`^${noEnd}$`),
}));
const NO_ENDING = 'is no last date. Write it like 2027-06-13, "September" or "10 times".';
const ADVICE = 'Write it like "Weekly", "Every 2 weeks", "Mondays and Wednesdays" or "First Sunday of the month".';

export const saysNever = (text: string): boolean =>
  answerOf(text) === 'no' || patterns().never.test(plainWords(text.slice(0, 40)));

/** Under "Frequency" or "Day", a cell may only describe the event. */
export const isSaidToRepeat = ({ values, table }: EventRow): boolean =>
  Boolean(values.repeats && table.byField.get('repeats')?.[0]?.isSure);

/** Beside a column for repeats, one of "Tuesdays" has no field. */
function dayCellOf({ values, table, row }: EventRow): string | undefined {
  const column = table.columns.find(({ field, label }) => !field && mayMean(label, 'weekday'));
  return values.weekday ?? (column && textOfCell(row.cells[column.index] ?? ''));
}

/** An end date that is no day, or is headed "Until", can only be the end of the repeat. */
export const endsRepeat = ({ values: { endDate }, table }: EventRow): boolean =>
  Boolean(endDate && (isUntilHeading(table) || !dayNamedBy(endDate)));

const DAYS_BY_LETTER: Record<string, string> = {
  M: 'Mon',
  T: 'Tue',
  W: 'Wed',
  R: 'Thu',
  F: 'Fri',
  Sa: 'Sat',
  Su: 'Sun',
};

const spelledOut = (text: string): string =>
  areDayLetters(text) ? text.replace(/T[hH]|[A-Z][au]?/g, (day) => `${DAYS_BY_LETTER[day] ?? day} `) : text;

function ruleIn(text: string): Rule | string {
  const rule = parseRule(text);
  if (typeof rule === 'string') return `is no rule: ${rule}.`;
  const timesADay = [rule.BYHOUR, rule.BYMINUTE, rule.BYSECOND].some((part) => part && part.size > 1);
  if (timesADay || /HOURLY|MINUTELY|SECONDLY/.test(rule.frequency))
    return 'repeats more than once a day. Give each time a row.';
  return rule;
}

const exceptionsIn = (list = ''): WrittenRepeat['except'] =>
  itemsOf(list).map((text) => {
    const period = periodIn(text);
    const phrase = period ? undefined : readPhrase(text);
    return { text, period, pattern: phrase?.period || phrase?.isBare ? undefined : phrase?.pattern };
  });

/** Undefined where the row says nothing of repeats. */
export function repeatOf(eventRow: EventRow): WrittenRepeat | RepeatFault | undefined {
  const { values, dateText, table } = eventRow;
  const label = table.byField.get('repeats')?.[0]?.label ?? '';
  const isDated = Boolean(dayNamedBy(dateText));
  const day = dayCellOf(eventRow);
  const said = values.repeats && !saysNever(values.repeats) ? values.repeats : undefined;
  // The heading may be part of the words: "yes" under "Weekly", "2 weeks" under "Every".
  const often = said && answerOf(said) ? '' : said;
  const others = [isDated && weekdaysOf(day ?? '') && (said ?? !isTerm(eventRow)) ? '' : day, isDated ? '' : dateText];
  const text = [often, ...others].filter(Boolean).join(', ');
  if (!(said ?? text) || isToBeAnnounced(dateText)) return undefined;

  const untilText = values.repeatUntil ?? (endsRepeat(eventRow) ? values.endDate : undefined);
  const tooLong = [text, untilText, values.repeatExcept].find((cell = '') => cell.length > MAX_REPEAT_LENGTH);
  if (tooLong) return { text: tooLong, fault: `is longer than ${MAX_REPEAT_LENGTH} characters (MAX_REPEAT_LENGTH).` };
  const hasEnd = untilText && !isToBeAnnounced(untilText) && !patterns().noEnd.test(plainWords(untilText));
  const ending = hasEnd ? periodIn(plainWords(untilText)) : undefined;
  if (hasEnd && !(ending?.until ?? ending?.times ?? ending?.weeks)) return { text: untilText, fault: NO_ENDING };
  const common = { text: text || label, ending };
  const ruleText = [often, dateText].find((cell) => /FREQ=/i.test(cell ?? ''));
  if (ruleText) {
    const rule = ruleIn(ruleText);
    return typeof rule === 'string'
      ? { text, fault: rule }
      : { ...common, how: rule, except: exceptionsIn(values.repeatExcept) };
  }
  const phrase = readPhrase(spelledOut(text)) ?? (said ? readPhrase(`${label} ${text}`) : undefined);
  if (!phrase) return { text: text || (said ?? ''), fault: `is not understood as a repeat. ${ADVICE}` };
  // "Monthly" beside "Thursday" keeps to that weekday.
  const onWeekday =
    phrase.pattern.unit === 'month' && day && !text.includes(day) ? readPhrase(`${day}, ${text}`) : undefined;
  const { pattern, except, period, ...rest } =
    onWeekday?.pattern.weekdays.length === 1 && !phrase.pattern.monthDays ? onWeekday : phrase;
  // One day beside a pattern is where it starts.
  const isOneDay = period?.from && period.from === period.until && dayNamedBy(period.from) && !namesSpan(period.from);
  // `Saturday 23 March, 2pm (doors 1pm)` is that day alone.
  if (isOneDay && rest.isBare && text === dateText && pattern.weekdays.length === 1 && !ending) return undefined;
  const nearby = period || isDated ? undefined : periodNear(eventRow);
  const noted = isDated || said ? undefined : patternNear(eventRow, pattern);
  return {
    ...rest,
    ...common,
    period: isOneDay ? { from: period.from } : (period ?? nearby?.period),
    periodText: nearby?.text,
    how: noted?.pattern ?? pattern,
    noted,
    except: [except, values.repeatExcept].flatMap(exceptionsIn),
  };
}
