// A programme with a row for each week, and a column for each weekday on which the club meets.

import { isBlank } from '../table/cell-text.js';
import { answerOf } from '../table/cell-words.js';
import { mayBeDate } from '../table/column-content.js';
import { meaningsOf } from '../table/headings.js';
import { textAt, type Row } from '../table/sheet.js';
import { weekdaysOf } from '../text/calendar-names.js';
import { headsNames } from './captions.js';
import { holds } from './holds.js';
import { cellsOf, sessionsIn } from './sessions.js';
import { unpivot, type Part } from './unpivot.js';

const isSession = (text: string): boolean => /\p{L}{3}/u.test(text) && !answerOf(text) && !mayBeDate(text);

/** The programme as a list with a row for each session. Each has its week's date, and the weekday that it moves on to. */
export function unfoldWeeks(header: Row, body: Row[]): Row[] | undefined {
  const columns = [...header.cells.keys()];
  const days = columns.flatMap((index) => {
    const [weekday, other] = weekdaysOf(textAt(header, index)) ?? [];
    return weekday && !other && !meaningsOf(textAt(header, index)).length && holds(body, index, isSession)
      ? { index, weekday }
      : [];
  });
  const [dates, ...otherDates] = columns.filter((index) => holds(body, index, mayBeDate));
  const hasNames = header.cells.some(headsNames);
  if (days.length < 2 || dates === undefined || otherDates.length || hasNames) return undefined;

  const parts = body.flatMap((row): Part[] => {
    const date = row.cells[dates] ?? '';
    const sessions = days.flatMap(({ index, weekday }) =>
      (isBlank(textAt(row, index)) ? [] : sessionsIn(textAt(row, index))).map((session) => ({
        row: { ...row, onWeekday: weekday },
        cells: [date, ...cellsOf(session)],
      })),
    );
    // A row without a session is a free week, or a month's heading.
    return sessions.length || mayBeDate(date) ? sessions : [{ row, cells: [date] }];
  });
  return unpivot(
    header,
    ['Date', 'Time', 'Event', 'Notes'],
    parts,
    new Set([dates, ...days.map(({ index }) => index)]),
  );
}
