// A list that lies on its side: its headings are in the first column, and each other column is an event.

import { mayBeDate } from '../table/column-content.js';
import { headsDates, meaningsOf } from '../table/headings.js';
import { checkSize, columnLetter, textAt, type Row } from '../table/sheet.js';
import { isToBeAnnounced } from '../text/dates.js';
import { headsNames } from './captions.js';
import { asLastResort } from './unpivot.js';

const headsSeveral = ({ cells }: Row): boolean => cells.filter((cell) => meaningsOf(cell)[0]?.isSure).length > 2;

export function transpose(first: Row, rest: Row[]): Row[] | undefined {
  const rows = [first, ...rest];
  const days =
    rows
      .find((row) => headsDates(textAt(row, 0)))
      ?.cells.slice(1)
      .filter(Boolean) ?? [];
  if (days.filter(mayBeDate).length * 2 <= days.filter((day) => !isToBeAnnounced(day)).length) return undefined;
  const isNamed = rows.some((row) => headsNames(textAt(row, 0)));
  // "Date, 3 March" may also stand above a list, as the day of all its rows.
  const isAboveList = rows.some((row) => /^\p{Nd}/u.test(textAt(row, 0)) || headsSeveral(row));
  // A hidden row would become a column that shows.
  if (!isNamed || isAboveList || rows.some(({ isHidden }) => isHidden)) return undefined;
  const width = Math.max(...rows.map(({ cells }) => cells.length));
  checkSize(width, rows.length);
  const list = Array.from({ length: width }, (_, index): Row => {
    const links = rows.flatMap(({ links }, place) =>
      links?.has(index) ? [[place, links.get(index) ?? ''] as const] : [],
    );
    const cells = rows.map((row) => row.cells[index] ?? '');
    return { number: first.number + index, where: `column ${columnLetter(index)}`, cells, links: new Map(links) };
  });
  return asLastResort(list.filter(({ cells }) => cells.some(Boolean)));
}
