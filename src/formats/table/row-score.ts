import type { Event } from '../../model/event.js';
import { getOrCreate } from '../../model/maps.js';
import { isToBeAnnounced, readWrittenDate } from '../text/dates.js';
import { inWesternDigits } from '../text/plain.js';
import { statusOf } from '../text/status-words.js';
import { readTime, type WrittenTime } from '../text/times.js';
import { oneLine } from './cell-text.js';
import { isClock, isPlainlyDate } from './column-content.js';
import type { EventRow } from './event-rows.js';
import { isUnplayed, isVersus, SCORE } from './match-words.js';
import type { RowReader } from './row-reader.js';
import { textAt } from './sheet.js';
import type { Table } from './tables.js';

const LONGEST_SCORE = 120;

const dashedTables = new WeakMap<Table, boolean>();

/** Where results are written `2-1`, `15:00` is none. */
const hasDashedScores = (table: Table): boolean =>
  getOrCreate(dashedTables, table, () =>
    table.rows.some((row) => /^\d+ ?[-–] ?\d+$/.test(textAt(row, table.byField.get('score')?.[0]?.index ?? -1))),
  );

/** Until there is a score, a league may write the kick-off there. Two teams' times are a result. */
function kickOffAmong({ values, table, dateText }: EventRow): string | undefined {
  const { homeScore = '', awayScore = '', score = '' } = values;
  const mayBeTime = /[ap]m|[\d ]h\b|\dh|uhr/i.test(score) || (/^\d\d?:\d[05]$/.test(score) && hasDashedScores(table));
  const [time, other] = [homeScore, awayScore, mayBeTime ? score : ''].filter((text) => text && isClock(text));
  return time && !(other ?? values.startTime ?? readWrittenDate(dateText)?.time) ? time : undefined;
}

/** The start of a match that has no other. */
export function kickOffOf(reader: RowReader): WrittenTime | undefined {
  const time = reader.eventRow.match && readTime(kickOffAmong(reader.eventRow) ?? '');
  if (time)
    reader.reportOnce(
      'assumed-start',
      'A time in place of a score is taken for the start. Give it a column headed "Time".',
    );
  return time;
}

/** From a column for each team, in the order of the name. */
function scoreInTwoCells(reader: RowReader): string | undefined {
  const { homeScore, awayScore, teamScore, opponentScore, team, editionStatus = '' } = reader.values;
  const isOpponentFirst = team && reader.eventRow.match?.side === 'away';
  const [ours, theirs] = isOpponentFirst ? [opponentScore, teamScore] : [teamScore, opponentScore];
  const [first, second] = [homeScore ?? ours, awayScore ?? theirs];
  if (!first || !second || isClock(first) || [first, second].some(isToBeAnnounced))
    return void reader.showFieldsAsDetails('homeScore', 'awayScore', 'teamScore', 'opponentScore');
  // Programs start a match at nil-nil.
  if (first === '0' && second === '0' && isUnplayed(editionStatus)) return undefined;
  return oneLine([first, second].join(/^\d+$/.test(first + second) ? '–' : ' – '));
}

function scoreInOneCell(reader: RowReader): string | undefined {
  const { values, eventRow } = reader;
  if (isVersus(values.score ?? '')) return undefined;
  return reader.read('score', (text, column) => {
    if (!SCORE.test(inWesternDigits(text)) && isPlainlyDate(text))
      return void reader.report(column, 'is a date. If the spreadsheet made it of a score, format the column as text.');
    const [, verdict, first, second] = SCORE.exec(inWesternDigits(text)) ?? [];
    if (values.team && eventRow.match?.side === 'away' && !verdict && first !== second) {
      reader.reportOnce(
        'assumed-score-order',
        `Scores under "${column.label}" are shown as written, and an away match names the opponent first. If your team's score comes first, write W or L before it, or use two columns headed For and Against.`,
      );
    }
    return text.length > LONGEST_SCORE ? undefined : oneLine(text);
  });
}

/** A match's teams and result. Where the result would be, there may be a `status` instead. */
export function matchFieldsOf(reader: RowReader): Pick<Event, 'competitors' | 'score'> & { status?: string } {
  const { match } = reader.eventRow;
  if (!match) return {};
  const { homeOrAway } = reader.values;
  reader.showFieldsAsDetails('round');
  if (homeOrAway && (match.side ?? 'neutral') === 'neutral') reader.showFieldsAsDetails('homeOrAway');
  if (!match.name && reader.columnsOf('opponent').length) reader.showFieldsAsDetails('team', 'homeOrAway');

  const competitors = match.competitors.length ? match.competitors : undefined;
  if (kickOffAmong(reader.eventRow)) return { competitors };
  const inTwoCells = scoreInTwoCells(reader);
  if (inTwoCells) reader.showFieldsAsDetails('score');
  const score = inTwoCells ?? scoreInOneCell(reader);
  const status = /^P(P| ?[-–:] ?P)$/i.test(score ?? '') ? 'postponed' : statusOf(score ?? '');
  return status ? { competitors, status } : { competitors, score };
}
