// A league's sheet with several matches in a row: a column for each court, hour or division.

import { isBlank } from '../table/cell-text.js';
import { mayBeDate } from '../table/column-content.js';
import { mayMean, meaningsOf } from '../table/headings.js';
import { splitPairing } from '../table/match-words.js';
import { isWide, textAt, type Row } from '../table/sheet.js';
import { headingFor } from './captions.js';
import { holds } from './holds.js';
import { unpivot, type Part } from './unpivot.js';

const SAMPLE_ROWS = 60;

const isPairing = (text: string): unknown => splitPairing(text, false);

/** A description or a link's words may name the row's one match again. */
const saysOther = (heading: string): boolean => meaningsOf(heading).some(({ field }) => /description|url/i.test(field));

/** The sheet as a list with a row for each match. `first` is its header, unless that has a date. */
export function unfoldPairings(first: Row, rest: Row[]): Row[] | undefined {
  const hasHeader = !first.cells.some(mayBeDate);
  const header = hasHeader ? first : { number: first.number - 0.5, where: 'the top', cells: first.cells.map(() => '') };
  const body = hasHeader ? rest : [first, ...rest];
  const sample = body.filter(isWide).slice(0, SAMPLE_ROWS);
  const columns = [...header.cells.keys()];
  const stemAt = (index: number): string | undefined => /^(\D+)\d\d?$/.exec(textAt(header, index))?.[1];
  const paired = columns.filter((index) => holds(sample, index, isPairing) && !saysOther(textAt(header, index)));
  // "Court 2" is one of them, also where it is seldom used.
  const numbered = columns.filter((index) => stemAt(index) && paired.some((other) => stemAt(other) === stemAt(index)));
  const indexes = columns.filter((index) => paired.includes(index) || numbered.includes(index));
  const matchesIn = (row: Row): string[] => indexes.map((index) => textAt(row, index)).filter(isPairing);
  const isOneMatch = ([text = '', ...others]: string[]): boolean =>
    others.every((other) => other.includes(text) || text.includes(other));
  if (numbered.length < 2 && sample.map(matchesIn).every(isOneMatch)) return undefined;

  // "Match 1" and "Match 2" only count the columns.
  const captions = indexes.map((index) => textAt(header, index));
  const counts = captions.every((caption) => mayMean(caption, 'name'));
  const parts = body.flatMap((row): Part[] => {
    const matches = indexes.flatMap((index, place) =>
      isBlank(textAt(row, index))
        ? []
        : { row, cells: [row.cells[index] ?? '', counts || !isWide(row) ? '' : (captions[place] ?? '')] },
    );
    return matches.length ? matches : [{ row, cells: [] }];
  });
  return unpivot(header, ['Event', headingFor(captions)], parts, new Set(indexes));
}
