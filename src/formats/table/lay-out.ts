// The first step in reading a sheet: its language and its tables, or why it is no list of events.

import type { ReadOptions } from '../../model/listing.js';
import { RacekitError } from '../../model/problems.js';
import { detectLanguage } from '../words/detect-language.js';
import { inLanguage } from '../words/file-language.js';
import { asList } from './as-list.js';
import { listColumns } from './assign-columns.js';
import { hasLinesToFold } from './lone-rows.js';
import { MissingColumnError } from './missing-column.js';
import type { Sheet } from './sheet.js';
import { findPublicTables, type PublicLayout } from './withholding.js';

/** The sheet with one row for each event, where it spreads some over several lines. */
export async function withLinesFolded(sheet: Sheet): Promise<Sheet> {
  const language = sheet.detected?.language;
  if (!inLanguage(language, () => hasLinesToFold(sheet.rows))) return sheet;
  const { foldLines } = await import('./fold-lines.js');
  return inLanguage(language, () => foldLines(sheet));
}

/** The sheet as a list, with the words of the language that it is written in. */
export async function prepare(sheet: Sheet, options: ReadOptions): Promise<Sheet> {
  const detected = await detectLanguage(sheet.rows.map(({ cells }) => cells));
  const rows = await asList({ ...sheet, detected }, options);
  // A list that is made of a grid has none of its hidden columns.
  return withLinesFolded({ ...sheet, rows, detected, ...(rows !== sheet.rows && { hiddenColumns: undefined }) });
}

export function layOut(sheet: Sheet, options: ReadOptions): PublicLayout {
  const layout = inLanguage(sheet.detected?.language, () => findPublicTables(sheet, options));
  const [first] = layout.tables;
  if (!sheet.rows.length) throw new RacekitError('empty-file', 'The table is empty.');
  const has = (pattern: RegExp): boolean => first.columns.some(({ field }) => pattern.test(field ?? ''));
  const lacking = (code: string, what: string, heading: string, field: string): RacekitError =>
    new MissingColumnError(
      code,
      `The table has no ${what} column. ${listColumns(first.columns)} Head one "${heading}", or name it in the columns option as ${field}.`,
      layout,
    );
  if (!has(/^(startDate|day|weekday|repeats)$/)) throw lacking('no-date-column', 'date', 'Date', 'startDate');
  const hasStandIn =
    layout.titles.length > 0 || has(/^categories$/) || first.columns.some(({ mayBeNames }) => mayBeNames);
  if (!has(/^(name|location|city|homeTeam|opponent)$/) && !hasStandIn)
    throw lacking('no-name-column', 'name', 'Event', 'name');
  return layout;
}
