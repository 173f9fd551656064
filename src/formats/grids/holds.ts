import { isBlank } from '../table/cell-text.js';
import { textAt, type Row } from '../table/sheet.js';
import { isToBeAnnounced } from '../text/dates.js';

const SAMPLE_SIZE = 60;

/** Whether most of the filled cells at the top of a column pass `test`, and at least `fewest`. */
export function holds(rows: Row[], index: number, test: (text: string) => unknown, fewest = 1): boolean {
  const texts = rows
    .slice(0, SAMPLE_SIZE)
    .map((row) => textAt(row, index))
    .filter((text) => !isBlank(text) && !isToBeAnnounced(text));
  const passed = texts.filter((text) => test(text)).length;
  return passed >= fewest && passed * 2 > texts.length;
}
