import type { ReadOptions } from '../../model/listing.js';
import { weekdaysOf } from '../text/calendar-names.js';
import { inLanguage, type FileLanguage } from '../words/file-language.js';
import { isPlainlyDate } from './column-content.js';
import { mayMean } from './headings.js';
import { headsTeam, sideOf, splitPairing } from './match-words.js';
import type { Row } from './sheet.js';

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
  return top.slice(0, first).some(headsSeveral) || top.some((cells) => hasTwo(cells, namesMatch)) ? 'dated' : undefined;
}

/** The rows of a table with one for each event, also where it is a grid or several lists side by side. */
export async function asList(
  rows: Row[],
  options: ReadOptions,
  language?: FileLanguage,
  hiddenColumns?: Set<number>,
): Promise<Row[]> {
  const kind = inLanguage(language, () => gridKindOf(rows));
  if (!kind) return rows;
  const { unfold } = await import('../grids/unfold.js');
  return inLanguage(language, () => unfold(rows, kind, options, hiddenColumns));
}
