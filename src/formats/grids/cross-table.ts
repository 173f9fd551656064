// A league's table of every team against every other, in which the cells are the days of their matches.

import { isBlank } from '../table/cell-text.js';
import { mayBeDate } from '../table/column-content.js';
import { isWide, textAt, type Row } from '../table/sheet.js';
import { plainWords } from '../text/plain.js';
import { asLastResort, unpivot, type Part } from './unpivot.js';

const FEWEST_TEAMS = 3;
const GUESS = 'The table is taken to have the home teams down its side, and the away teams along its top.';

/** The columns are in the order of the rows, whose names their headings may shorten. */
export function unfoldCrossTable(header: Row, body: Row[]): Row[] | undefined {
  const startsAlike = (row: Row, index: number): boolean =>
    Boolean(textAt(row, 0)) && plainWords(textAt(header, index + 1))[0] === plainWords(textAt(row, 0))[0];
  const end = body.findIndex((row, index) => !startsAlike(row, index));
  const rows = end < 0 ? body : body.slice(0, end);
  const teams = rows.map((row) => textAt(row, 0));
  // Only notes may follow it.
  if (teams.length < FEWEST_TEAMS || body.slice(rows.length).some(isWide)) return undefined;
  const cells = rows.flatMap((row, home) =>
    teams.flatMap((away, index) => {
      const text = textAt(row, index + 1);
      return index === home || isBlank(text) ? [] : { row, away, text };
    }),
  );
  const playsItself = rows.some((row, index) => mayBeDate(textAt(row, index + 1)));
  if (playsItself || !cells.some(({ text }) => mayBeDate(text))) return undefined;
  // A match that has been played often has its score in place of its day.
  const parts = cells.map(({ row, away, text }): Part => {
    const isScore = !mayBeDate(text) && /^\d+ ?[-–:] ?\d+$/.test(text);
    return { row, cells: [isScore ? '' : text, textAt(row, 0), away, isScore ? text : ''] };
  });
  return asLastResort(unpivot(header, ['Date', 'Home', 'Away', 'Score'], parts, new Set(header.cells.keys())), GUESS);
}
