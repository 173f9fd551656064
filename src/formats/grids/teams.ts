// A fixture card with a column for each of the club's teams, in which the cells are their opponents.

import { appendTo } from '../../model/maps.js';
import { isBlank, textOfCell } from '../table/cell-text.js';
import { isPlainlyDate } from '../table/column-content.js';
import { headsDates, mayMean, meaningsOf } from '../table/headings.js';
import { headsTeam, sideOf } from '../table/match-words.js';
import { isWide, textAt, type Row } from '../table/sheet.js';
import { holds } from './holds.js';
import { unpivot, type Part } from './unpivot.js';

/** `Bexley (H)`, `Bexley - Away` and `Bexley H`. `Bexley A` may be their first team, so it takes an H elsewhere. */
const SIDE_AT_END = /^(.{2,80}?)(?: ?\((\p{L}{1,9})\)|(?: -)? (\p{L}{1,9}))$/u;

function withSide(text: string, hasBareSides: boolean): string {
  const [, team, , bare] = SIDE_AT_END.exec(text) ?? [];
  return bare && hasBareSides && sideOf(bare) ? `${team} (${bare})` : text;
}

/** Without it, "Men" and "Women" may as well head a race's starts or its winners. */
const saysSide = (text: string): boolean => Boolean(sideOf(text) ?? sideOf(SIDE_AT_END.exec(text)?.[2] ?? ''));
const isFreeDay = (row: Row): boolean => row.cells.every((cell) => isBlank(cell) || isPlainlyDate(cell));
const endsInHome = (text: string): boolean => sideOf(SIDE_AT_END.exec(text)?.[3] ?? '') === 'home';

const holdsOpponents = (rows: Row[], index: number): boolean =>
  holds(rows, index, (text) => sideOf(SIDE_AT_END.exec(text)?.[2] ?? '')) ||
  (holds(rows, index + 1, sideOf) && holds(rows, index, (text) => /\p{L}{3}/u.test(text) && !sideOf(text)));

/** A team has a heading such as `2nd XI`, or any other over cells like `Bexley (H)` or beside a column of H and A. */
function teamColumns(headings: string[], body: Row[]): number[] {
  return [...headings.keys()].filter((index) => {
    const heading = headings[index] ?? '';
    if (!heading || heading === headings[index - 1]) return false;
    return headsTeam(heading) || (!meaningsOf(heading).length && holdsOpponents(body, index));
  });
}

/** The card as a list with a row for each match. Each team may have further columns, such as H/A and Result. */
export function unfoldTeams(header: Row, body: Row[]): Row[] | undefined {
  const headings = header.cells.map(textOfCell);
  const starts = teamColumns(headings, body);
  const [first = 0, second = 0] = starts;
  const width = second - first;
  const isEven = starts.length > 1 && starts.every((start, place) => start === first + place * width);
  const columnsOf = (start: number): number[] => Array.from({ length: width }, (_, offset) => start + offset);
  const isLikeFirst = (start: number): boolean =>
    columnsOf(start).every(
      (index, offset) => !offset || !headings[index] || headings[index] === headings[first + offset],
    );
  const areAlike = isEven || (starts.length > 1 && starts.every(isLikeFirst));
  if (!areAlike || headings.some((heading) => mayMean(heading, 'name'))) return undefined;

  const texts = body.flatMap((row) => starts.flatMap(columnsOf).map((index) => textAt(row, index)));
  const hasBareSides = texts.some(endsInHome);
  const ownHeadings = columnsOf(first)
    .slice(1)
    .map((index) =>
      holds(body, index, sideOf) ? 'H/A' : headsTeam(headings[index] ?? '') ? '' : (headings[index] ?? ''),
    );
  if (!(hasBareSides || texts.some(saysSide)) || ownHeadings.some(headsDates)) return undefined;

  // Where most cells say no side, those are training, festivals and cup days.
  const filled = texts.filter((text) => !isBlank(text));
  const isMixed = width === 1 && !hasBareSides && filled.filter(saysSide).length * 2 < filled.length;
  const noMatch = ['', '', ...ownHeadings.map(() => '')];

  const parts = body.flatMap((row): Part[] => {
    const matches: string[][] = [];
    const teamsByOccasion = new Map<string, string[]>();
    for (const start of starts) {
      const [opponent = '', ...own] = columnsOf(start).map((index) => textAt(row, index));
      // A note below the card stays alone in its row, where it is known for one.
      const team = isWide(row) ? (headings[start] ?? '') : '';
      if (isBlank(opponent)) continue;
      if (isMixed && !saysSide(opponent)) appendTo(teamsByOccasion, opponent, team);
      else matches.push([team, withSide(opponent, hasBareSides), ...own]);
    }
    const occasions = [...teamsByOccasion].map(([occasion, teams]) => [...noMatch, occasion, teams.join(', ')]);
    const found = [...matches, ...occasions];
    // A row without a match may be a month's heading, or have a note that names an event.
    return (found.length || isFreeDay(row) ? found : [noMatch]).map((cells) => ({ row, cells }));
  });
  const added = ['Team', 'Opponent', ...ownHeadings, ...(isMixed ? ['Event', 'Category'] : [])];
  return unpivot(header, added, parts, new Set(starts.flatMap(columnsOf)));
}
