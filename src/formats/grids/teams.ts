// A fixture card with a column for each of the club's teams, in which the cells are their opponents.

import { isBlank, textOfCell } from '../table/cell-text.js';
import { isPlainlyDate } from '../table/column-content.js';
import { headsDates, mayMean, meaningsOf } from '../table/headings.js';
import { headsTeam, sideOf } from '../table/match-words.js';
import { textAt, type Row } from '../table/sheet.js';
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

/** Under a heading such as "Cup", most cells are like `Bexley (H)`. */
function holdsOpponents(rows: Row[], index: number): boolean {
  const texts = rows.map((row) => textAt(row, index)).filter((text) => !isBlank(text));
  return texts.filter((text) => sideOf(SIDE_AT_END.exec(text)?.[2] ?? '')).length * 2 > texts.length;
}

/** The card as a list with a row for each match. Each team may have further columns, such as H/A and Result. */
export function unfoldTeams(header: Row, body: Row[]): Row[] | undefined {
  const headings = header.cells.map(textOfCell);
  const starts = [...headings.keys()].filter(
    (index) =>
      headings[index] &&
      headings[index] !== headings[index - 1] &&
      (headsTeam(headings[index]) || (!meaningsOf(headings[index]).length && holdsOpponents(body, index))),
  );
  const [first = 0, second = 0] = starts;
  const width = second - first;
  const isEven = starts.length > 1 && starts.every((start, place) => start === first + place * width);
  if (!isEven || headings.some((heading) => mayMean(heading, 'name'))) return undefined;

  const columnsOf = (start: number): number[] => Array.from({ length: width }, (_, offset) => start + offset);
  const texts = body.flatMap((row) => starts.flatMap(columnsOf).map((index) => textAt(row, index)));
  const hasBareSides = texts.some(endsInHome);
  const ownHeadings = headings.slice(first + 1, second).map((heading) => (headsTeam(heading) ? '' : heading));
  if (!(hasBareSides || texts.some(saysSide)) || ownHeadings.some(headsDates)) return undefined;

  const parts = body.flatMap((row): Part[] => {
    const matches = starts.flatMap((start) => {
      const [opponent = '', ...own] = columnsOf(start).map((index) => textAt(row, index));
      return isBlank(opponent)
        ? []
        : [{ row, cells: [headings[start] ?? '', withSide(opponent, hasBareSides), ...own] }];
    });
    // A row without a match may be a month's heading, or have a note that names an event.
    if (matches.length || isFreeDay(row)) return matches;
    return [{ row, cells: ['', '', ...ownHeadings.map(() => '')] }];
  });
  return unpivot(header, ['Team', 'Opponent', ...ownHeadings], parts, new Set(starts.flatMap(columnsOf)));
}
