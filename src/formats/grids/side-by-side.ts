// Lists that stand beside each other under the same headings, such as one for each month, division or hall.

import { plainWords } from '../text/plain.js';
import { headsDates, mayMean } from '../table/headings.js';
import { textAt, type Row } from '../table/sheet.js';
import { gateOf } from '../table/withholding-words.js';
import { headingFor } from './captions.js';
import { unpivot, type Above, type Part } from './unpivot.js';

/** Whether headings that come several times are a list's. `shared` are those before them. */
function areOfList(own: string[], shared: string[]): boolean {
  const others = own.filter((key) => key && !mayMean(key, 'startDate', 'day', 'weekday', 'startTime'));
  // An approval holds back a whole row of the file.
  if (own.some(gateOf)) return false;
  // "Date, Time, Date, Time" is a start and an end.
  if (own.some(headsDates)) return others.length > 0;
  if (own.some((key) => mayMean(key, 'weekday', 'day'))) return own.length > 1;
  // Beside an event's name, "Winner, Time, Winner, Time" is its results.
  const isNamed = shared.some((key) => mayMean(key, 'name', 'raceName'));
  return !isNamed && others.length > 0 && own.some((key) => mayMean(key, 'startTime'));
}

/** The columns of each list. Any before the first belong to all. */
function listsUnder(header: Row): number[][] {
  const keys = header.cells.map((_, index) => plainWords(textAt(header, index)));
  const first = keys.findIndex((key, index) => key && keys.includes(key, index + 1));
  const starts = [...keys.keys()].filter((index) => first >= 0 && keys[index] === keys[first]);
  const own = keys.slice(first, starts[1]);
  const width = own.findLastIndex(Boolean) + 1;
  const lists = starts.map((start) => Array.from({ length: width }, (_, offset) => start + offset));
  const areAlike = lists.every((list) => list.every((index, offset) => (keys[index] ?? '') === own[offset]));
  return areAlike && areOfList(own, keys.slice(0, first)) ? lists : [];
}

/** The lists one below the other. What the row `above` says over each becomes a column. */
export function stackLists(header: Row, body: Row[], { row: above }: Above): Row[] | undefined {
  const lists = listsUnder(header);
  const [first] = lists;
  if (!first) return undefined;
  const captions = lists.map((list) => list.map((index) => (above ? textAt(above, index) : '')).find(Boolean) ?? '');
  const hasCaptions = captions.every(Boolean) && new Set(captions).size > 1;
  const parts = lists.flatMap((list, place) =>
    body.flatMap((row): Part[] => {
      const cells = list.map((index) => row.cells[index] ?? '');
      const filled = cells.filter(Boolean).length;
      const links = list.flatMap((index, offset) => {
        const link = row.links?.get(index);
        return link ? [[offset, link] as const] : [];
      });
      // A heading between the rows must stay alone in its row.
      const caption = hasCaptions ? [filled > 1 ? (captions[place] ?? '') : ''] : [];
      return filled ? [{ row, cells: [...cells, ...caption], links: new Map(links) }] : [];
    }),
  );
  const headings = [...first.map((index) => header.cells[index] ?? ''), ...(hasCaptions ? [headingFor(captions)] : [])];
  return unpivot(header, headings, parts, new Set(lists.flat()));
}
