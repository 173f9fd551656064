import type { ReadOptions } from '../../model/listing.js';
import { weekdaysOf } from '../text/calendar-names.js';
import { inLanguage } from '../words/file-language.js';
import { isPlainlyDate } from './column-content.js';
import { headsDates, mayMean, sameHeading } from './headings.js';
import { headsTeam, sideOf, splitPairing } from './match-words.js';
import type { Row, Sheet } from './sheet.js';

const SAMPLE_ROWS = 30;

const hasTwo = (cells: string[], test: (text: string) => unknown): boolean => cells.filter(test).length > 1;

const namesMatch = (text: string): unknown =>
  splitPairing(text, false) ?? sideOf(/\(\p{L}+\)$|^[HA]\*?$/u.exec(text)?.[0] ?? '');

const headsCourt = (text: string): boolean => /\d$/.test(text) && mayMean(text, 'location');

/** Several teams, weekdays or courts, or the same headings again. */
const headsSeveral = (cells: string[]): boolean =>
  [headsTeam, weekdaysOf, headsCourt].some((test) => hasTwo(cells, test)) || new Set(cells).size < cells.length - 1;

/** Which kind of grid the rows may be. A title may have a date, and a week's timetable has no other. */
function gridKindOf(rows: Row[]): 'dated' | 'undated' | undefined {
  const top = rows.slice(0, SAMPLE_ROWS).map(({ cells }) => cells.filter(Boolean));
  const first = top.findIndex((cells) => cells.length > 1 && cells.some(isPlainlyDate));
  if (first < 0) return 'undated';
  // A list on its side starts its row of days with a heading, and a table of teams with one that is also above.
  const [lead = ''] = top[first] ?? [];
  const isGrid =
    headsDates(lead) ||
    top.slice(0, first).some((cells) => headsSeveral(cells) || cells.some((cell) => sameHeading(cell, lead))) ||
    top.some((cells) => hasTwo(cells, namesMatch) || cells.filter(isPlainlyDate).length > 2);
  return isGrid ? 'dated' : undefined;
}

/** The rows of a table with one for each event, also where it is a grid or several lists side by side. */
export async function asList(sheet: Sheet, options: ReadOptions): Promise<Row[]> {
  const language = sheet.detected?.language;
  const kind = inLanguage(language, () => gridKindOf(sheet.rows));
  if (!kind) return sheet.rows;
  const { unfold } = await import('../grids/unfold.js');
  return inLanguage(language, () => unfold(sheet, kind, options));
}
