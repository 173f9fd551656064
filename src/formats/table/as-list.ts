import type { ReadOptions } from '../../model/listing.js';
import { inLanguage, type FileLanguage } from '../words/file-language.js';
import { isPlainlyDate } from './column-content.js';
import { headsTeam } from './match-words.js';
import type { Row } from './sheet.js';

const SAMPLE_ROWS = 30;

/** Which kind of grid the rows may be. A title may have a date, and a week's timetable has no other. */
function gridKindOf(rows: Row[]): 'teams' | 'timetable' | undefined {
  const top = rows.slice(0, SAMPLE_ROWS).map(({ cells }) => cells.filter(Boolean));
  if (!top.some((cells) => cells.length > 1 && cells.some(isPlainlyDate))) return 'timetable';
  return top
    .slice(0, 5)
    .some((cells) => cells.length > 2 && cells.filter(headsTeam).length > 1 && !cells.some(isPlainlyDate))
    ? 'teams'
    : undefined;
}

/** The rows of a table with one for each event, also where it is a grid of weekdays or of teams. */
export async function asList(rows: Row[], options: ReadOptions, language?: FileLanguage): Promise<Row[]> {
  const kind = inLanguage(language, () => gridKindOf(rows));
  if (!kind) return rows;
  const { unfold } = await import('../grids/unfold.js');
  return inLanguage(language, () => unfold(rows, kind, options));
}
