import TIMES from '../../generated/words/times.js';
import { weekdayOf } from '../../model/dates.js';
import { plainWords } from '../text/plain.js';
import { durationUnitIn, readDuration } from '../text/time-lengths.js';
import { earliestOf, startAmongWords } from '../text/times-in-words.js';
import { readTime, spanBetween, type WrittenTime } from '../text/times.js';
import { fromWords } from '../words/file-language.js';
import { anyOf, exactly } from '../words/patterns.js';
import { oneLine } from './cell-text.js';
import { cachedPerColumn, type Column } from './column.js';
import type { RowReader } from './row-reader.js';
import { kickOffOf } from './row-score.js';

/** What a row says of its hours. */
interface RowTimes {
  time?: WrittenTime;
  /** Where the cell lists a start for each race. */
  ofRaces?: string[];
  /** The cell, where `time` does not say it all. */
  text?: string;
}

/** What the dates say that bears on the times. */
interface Days {
  day?: string;
  /** The times that were written with the start date and the end date. */
  start?: WrittenTime;
  end?: WrittenTime;
  /** The end is on a later day, so it says nothing of the start's half of the day. */
  endsLater: boolean;
}

const EXPECTED = 'a time such as 09:30 or 2pm';
const DOUBTFUL = 'may be the night or the afternoon, so it is shown as text. Write it like 02:00, 14:00 or 2pm.';
const LONGEST_LIST = 200;
const patterns = fromWords(TIMES, ({ allDay, evening }) => ({
  allDay: exactly(allDay),
  evening: new RegExp(anyOf(evening)),
}));

const wholeTime = cachedPerColumn((text) => readTime(text.replace(/^\d{4}-\d\d-\d\d[ T]/, '')));
const timeAmongWords = cachedPerColumn(startAmongWords);

function readStart(text: string, column: Column, raceCount: number): RowTimes | undefined {
  const whole = wholeTime(text, column);
  if (whole) return { time: whole };
  if (patterns().allDay.test(plainWords(text.slice(0, LONGEST_LIST)))) return {};
  const each = text
    .slice(0, LONGEST_LIST)
    .split(/[/;&\n]|, /)
    .map((part) => readTime(part));
  if (each.length === raceCount && each.every((time) => time !== undefined)) {
    return { time: earliestOf(each), ofRaces: each.map(({ start }) => start) };
  }
  const time = timeAmongWords(text, column);
  return time && { time, text };
}

/** Reports a time that was taken for the morning, at an hour and on a day when clubs more often meet in the evening. */
function reportDoubts(
  reader: RowReader,
  column: Column,
  { start, end, half, isEndGuessed }: WrittenTime,
  day?: string,
): void {
  if (isEndGuessed) {
    reader.report(column, `is taken to end at ${end}. For the night after, write it like 22:00-01:00.`, 'guess');
  }
  if (half !== 'either' || start >= '10') return;
  const isEarlyOnWeekday = start < '09' && day && weekdayOf(day) <= 5;
  if (start >= '04' && !isEarlyOnWeekday && !patterns().evening.test(plainWords(reader.values.name ?? ''))) return;
  const clock = start.slice(1, 5).replace(':', '.');
  reader.report(
    column,
    `is read as ${start}, in the morning. Is it ${clock}pm? Write ${clock}am or ${clock}pm.`,
    'morning',
  );
}

export function timesOf(reader: RowReader, raceCount: number, days: Days): RowTimes {
  const written = reader.values.startTime;
  const own = reader.read('startTime', (text, column) => readStart(text, column, raceCount), EXPECTED);
  const end = reader.read('endTime', wholeTime, EXPECTED) ?? days.end;
  const start = own?.time ?? days.start ?? kickOffOf(reader);
  const text =
    written && (!own || own.text) ? oneLine(written.slice(0, LONGEST_LIST).replaceAll('\n', ', ')) : undefined;
  if (!start) return { text };

  const joined = end && (days.endsLater ? { ...start, end: end.start } : spanBetween(start, end));
  const time = joined ? { ...joined, zone: start.zone } : start;
  const [column] = (own?.time ? reader.columnsOf('startTime') : reader.columnsOf('startDate')).filter((one) =>
    reader.cellAt(one),
  );
  if (!column) return { time };
  if (own?.text) reader.showAsDetail(column);
  // 2:00 without "pm" is far more often the afternoon than the night, but neither is certain. Seconds are a program's.
  if (own?.time && time.half === 'either' && time.start < '04' && !/:\d\d:/.test(written ?? '')) {
    reader.showAsDetail(column);
    reader.showFieldsAsDetails('endTime');
    reader.report(column, DOUBTFUL);
    return { text: text ?? [written, reader.values.endTime].filter(Boolean).join('–') };
  }
  reportDoubts(reader, column, time, days.day);
  return { time, ofRaces: own?.ofRaces, text };
}

/** The minutes under "Duration". The cell still shows, since lists and cards give only the end. */
export function minutesOf(reader: RowReader): number | undefined {
  return reader.read('duration', (text, column) => {
    reader.showAsDetail(column);
    // Without a unit, 2 may be hours or days and 24 hours or minutes, but 90 is minutes.
    const isMinutes = /^(30|45|60|75|90|120|150|180)$/.test(text);
    return readDuration(text, durationUnitIn(column.label) ?? (isMinutes ? 'min' : undefined));
  });
}
