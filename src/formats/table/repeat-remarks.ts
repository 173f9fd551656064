// What a timetable says of its sessions' days in other places: in a heading, under "Season", or in a name or a note.

import { needsStart, type Pattern } from '../repeats/pattern.js';
import { monthsIn, namesSpan, periodIn, type Period } from '../repeats/periods.js';
import { readPhrase } from '../repeats/phrase.js';
import { fromRangeWords } from '../repeats/range-words.js';
import { cached } from '../text/cached.js';
import { monthNamedBy, readWrittenDate } from '../text/dates.js';
import { plainWords } from '../text/plain.js';
import type { EventRow } from './event-rows.js';
import { wordsOf } from './headings.js';
import { headsSeasons } from './other-headings.js';
import { textAt } from './sheet.js';

const LONGEST_TEXT = 100;
/** Enough for `Training times in the summer season`. */
const MOST_WORDS_BEFORE = 6;
/** `Summer break, 20 July - 30 August` is when nothing is held. */
const FEWEST_MONTHS = 3;
/** Shorter words for a part of the year, such as `mid` and `of`, are no seasons. */
const SHORTEST_SEASON = 4;

const periodWord = fromRangeWords(({ period }) => new RegExp(`^${period}$`));

const headsPeriods = cached((heading) => headsSeasons(heading) || periodWord().test(plainWords(heading)));

/** `Summer`, also as the start of `Sommertraining`. */
const namesSeason = cached((word) =>
  [word, word.slice(0, 6)].some(
    (start) =>
      start.length >= SHORTEST_SEASON &&
      !/\d/.test(start) &&
      readWrittenDate(start)?.provisional &&
      !monthNamedBy(start),
  ),
);

interface Said {
  text: string;
  /** Absent where only a season is named. */
  period?: Period;
}

/** `April to September`, `Summer (1 April - 30 September)` or `Winter`, but not `Closed 20 December - 5 January`. */
const saidIn = cached((text): Said | undefined => {
  const words = text.length > LONGEST_TEXT ? [] : plainWords(text).split(' ');
  const lead = words.findIndex((word) => wordsOf(word).some((part) => namesSeason(part) || headsPeriods(part)));
  for (const count of words.slice(0, MOST_WORDS_BEFORE + 1).keys()) {
    const period = !count || (lead >= 0 && count > lead) ? periodIn(words.slice(count).join(' ')) : undefined;
    const isSpan = period?.from && period.until && (period.from !== period.until || namesSpan(period.from));
    if (isSpan) return !count || monthsIn(period) >= FEWEST_MONTHS ? { text, period } : undefined;
  }
  return wordsOf(words.join(' ')).some(namesSeason) ? { text } : undefined;
});

/** A name's brackets, and its note up to a full stop. Brackets in a note may follow "No session". */
const remarksOf = ({ values: { name = '', description = '' } }: EventRow): string[] =>
  [
    /\(([^()]{1,100})\)/.exec(name.slice(0, 2 * LONGEST_TEXT))?.[1],
    description.split(/[\n;]|(?<=\p{L}{4})\.(?: |$)/u, 1)[0],
  ].flatMap((text) => (text && text.length <= LONGEST_TEXT ? text : []));

/** `First Sunday of the month` beside a plain Sunday. `Fortnightly` gives no pattern, since it needs a first date. */
export function patternNear(eventRow: EventRow, own: Pattern): { text: string; pattern?: Pattern } | undefined {
  if (own.unit !== 'week' || own.interval > 1 || own.parity) return undefined;
  const isOwnDay = (day: string): boolean => own.weekdays.includes(day.slice(-2));
  for (const text of remarksOf(eventRow)) {
    const { pattern } = readPhrase(text) ?? readPhrase(`${eventRow.values.weekday ?? ''} ${text}`) ?? {};
    const isRarer = pattern && (pattern.unit === 'month' || pattern.interval > 1 || pattern.parity);
    if (isRarer && pattern.weekdays.every(isOwnDay)) return needsStart(pattern) ? { text } : { text, pattern };
  }
  return undefined;
}

export function periodNear(eventRow: EventRow): Said | undefined {
  const { row, table, title = '' } = eventRow;
  const cells = table.columns.flatMap(({ field, label, index }) =>
    !field && headsPeriods(label) ? textAt(row, index) : [],
  );
  const sayings = [...cells, title].flatMap((text) => saidIn(text) ?? []);
  // A season in a name, as in "Track (winter squad)", says too little to be reported.
  return [...remarksOf(eventRow).map(saidIn), ...sayings].find((said) => said?.period) ?? sayings[0];
}
