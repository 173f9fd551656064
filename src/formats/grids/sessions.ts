// The sessions that one cell of a timetable lists.

import { readPhrase } from '../repeats/phrase.js';
import { oneLine } from '../table/cell-text.js';
import { splitTime, withoutEdges } from '../text/split-time.js';

export interface Session {
  time?: string;
  /** What else its lines say, in order. */
  words: string[];
}

/** Its cells under Time, Event and Notes. */
export function cellsOf({
  time = '',
  words: [name = '', ...notes],
}: Session): [time: string, name: string, notes: string] {
  return [time, oneLine(name), notes.join('\n')];
}

export const timeIn = (text: string): string | undefined => splitTime(oneLine(text))?.time;

/** Enough for `on Mondays, Wednesdays and Fridays from`. */
const MOST_WORDS = 8;

/** A cell has a session for each time in it. Other lines go with the time above them, unless the cell starts with one of them. */
export function sessionsIn(cell: string): Session[] {
  const lines = cell.split('\n').map((line): Session => {
    const { before = line, time, after = '' } = splitTime(line) ?? {};
    return { time, words: [before, after].filter(Boolean) };
  });
  const wordsLead = !lines[0]?.time && Boolean(lines.at(-1)?.time);
  const sessions: Session[] = [];
  for (const line of lines) {
    const last = sessions.at(-1);
    if (!last || (last.time && (wordsLead || line.time))) sessions.push(line);
    else {
      last.time ??= line.time;
      last.words.push(...line.words);
    }
  }
  return sessions;
}

/** The weekdays with which `text` ends, as in `Judo, Mondays and Fridays from`, and what stands before them. */
export function splitDays(text: string): { before: string; days: string } | undefined {
  const words = text.split(' ');
  for (let first = Math.max(words.length - MOST_WORDS, 0); first < words.length; first++) {
    // The last word may lead the time.
    const days = [words.slice(first), words.slice(first, -1)]
      .map((some) => withoutEdges(some.join(' ')))
      .find((some) => readPhrase(some)?.pattern.weekdays.length);
    if (days) return { before: withoutEdges(words.slice(0, first).join(' ')), days };
  }
  return undefined;
}
