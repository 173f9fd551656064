// A start among other words and times: `9am (reg) 10am start`, `Juniors 10:00, Seniors 11:00`, `7.30 for 8pm`.

import TIMES from '../../generated/words/times.js';
import { fromWords } from '../words/file-language.js';
import { anyOf, LETTERS } from '../words/patterns.js';
import { plainWords } from './plain.js';
import { readTime, spanBetween, type WrittenTime } from './times.js';

interface LabelledTime {
  time: WrittenTime;
  label: string;
}

const LONGEST_TEXT = 200;
const HALF = ' ?[ap]\\.?m\\b\\.?';

const startingWith = (...lists: string[]): RegExp => new RegExp(`(?<![${LETTERS}])${anyOf(...lists)}`);

const patterns = fromWords(TIMES, (words) => {
  const oClock = `${anyOf(words.oClock)}(?![${LETTERS}])`;
  const hourInWords = ` ?${anyOf(words.oClock)}(?: ?\\d\\d?[分분]|半|\\d\\d)?(?![${LETTERS}\\d])`;
  const clock = `(?:${anyOf(words.morning, words.afternoon)} ?)?\\d\\d?(?:[:.]\\d\\d(?:${HALF}| ?${oClock})?|${HALF}|(?! [hu]\\b)${hourInWords})`;
  return {
    /** A time or a span, but no price, distance or part of a date. */
    time: new RegExp(
      `(?<![\\d.:£€$a-z])((?:\\d\\d?(?:[:.]\\d\\d)?(?:${HALF})?(?: ?- ?| to ))?${clock}|^\\d\\d?(?= for \\d)|noon|midday)(?![.:/]?\\d| ?(?:km?|mi|miles?|m|€)(?![a-z]))`,
    ),
    start: startingWith(words.start),
    beforeStart: startingWith(words.beforeStart),
    notStart: startingWith(words.notStart, words.afterEnd),
    afterEnd: startingWith(words.afterEnd),
  };
});

/** The words between two times, as those of the first and those of the second. */
function divide(gap: string, labelsFollow: boolean): [string, string] {
  const mark = /\)|[,;/&|]|\. | - /.exec(gap) ?? /\(/.exec(gap);
  if (mark) return [gap.slice(0, mark.index), gap.slice(mark.index)];
  return labelsFollow ? [gap, ''] : ['', gap];
}

function timesIn(text: string): LabelledTime[] {
  const [before = '', ...parts] = text.split(patterns().time);
  const labelsFollow = !before && /\p{L}/u.test(parts.at(-1) ?? '');
  const found: LabelledTime[] = [];
  let lead = before;
  for (let index = 0; index < parts.length; index += 2) {
    const [written = '', gap = ''] = parts.slice(index, index + 2);
    const [trail, next] = index + 2 < parts.length ? divide(gap, labelsFollow) : [gap, ''];
    const time = readTime(written.trim());
    if (time) found.push({ time, label: `${lead} ${trail}` });
    lead = next;
  }
  return found;
}

/** The time that is called the start. Else the one that leads the text, or the earliest that is no sign-on and no end. */
export function startAmongWords(written: string): WrittenTime | undefined {
  const text = plainWords(written.slice(0, LONGEST_TEXT).replaceAll('\n', '; ')).replace(
    /(?<=:\d\d)\/(?=\d\d?:)/g,
    ' / ',
  );
  const all = timesIn(text);
  // A later "pm" may be meant for the times before it too.
  const evening = all.findLast(({ time }) => time.half === 'pm');
  for (const found of all.slice(0, evening ? all.indexOf(evening) : 0)) {
    if (evening && found.time.half === 'either') found.time = { start: spanBetween(found.time, evening.time).start };
  }
  const isLeading = (found: LabelledTime): boolean => found === all[0] && /^\d/.test(text);
  const { start, beforeStart, notStart, afterEnd } = patterns();
  const possible = all.filter(
    (found) => !notStart.test(found.label) || (isLeading(found) && !afterEnd.test(found.label)),
  );
  const main = possible.filter(({ label }) => !beforeStart.test(label));
  const starts = main.filter(({ label }) => start.test(label));
  if (main[0] && isLeading(main[0]) && !starts.length) return main[0].time;
  const candidates = [starts, main, possible].find(({ length }) => length) ?? [];
  return earliestOf(candidates.map(({ time }) => time));
}

/** `1.30` beside `11.00` is the afternoon, so it is not the earlier. */
export function earliestOf(times: WrittenTime[]): WrittenTime | undefined {
  const rank = ({ start, half }: WrittenTime): string => (half === 'either' && start < '04' ? `~${start}` : start);
  return times.reduce<WrittenTime | undefined>((a, b) => (a && rank(a) <= rank(b) ? a : b), undefined);
}
