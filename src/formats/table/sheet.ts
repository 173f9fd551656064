import { MAX_COLUMNS, MAX_EVENTS, MAX_TABLE_CELLS } from '../../model/limits.js';
import { RacekitError } from '../../model/problems.js';
import type { DetectedLanguage } from '../words/detect-language.js';
import { hiddenLinkOf, textOfCell } from './cell-text.js';

export interface Row {
  /** As the spreadsheet numbers it, from 1. */
  number: number;
  /** Its place in a source that has no numbered rows: `races[3]`, `table 2, row 5`. */
  where?: string;
  /** Fields that its source gives in the model's own terms, which outrank its cells. */
  given?: Record<string, unknown>;
  /** Trimmed. */
  cells: string[];
  /** A workbook's hyperlinks, by column. */
  links?: Map<number, string>;
  /** It stands alone right above a header, as the title of what follows. */
  isCaption?: boolean;
  /** For a grid, which is made into a list before the sheet's `hiddenRows` are taken out. */
  isHidden?: boolean;
  /** In a header: those of its cells that the file does not have. */
  addedHeadings?: string[];
  /** In a header: its list was made of a layout that as often repeats another list of the file. */
  isLastResort?: boolean;
  /** Its date is the first day of a week, and it is on this weekday of that week. Monday is 1. */
  onWeekday?: number;
  /** What is wrong with the way it was saved. */
  fault?: string;
  /** Why it is no event, although it may be meant as one. */
  whyLeftOut?: string;
}

/** A table's cells as text, whatever they were saved in. Empty rows are left out. */
export interface Sheet {
  name?: string;
  rows: Row[];
  /** The last words of the page before its table. */
  textAbove?: string;
  /** Made from keys and values: the first row is the header, and each other row is an entry that stands alone. */
  isRecords?: boolean;
  /** The fields of columns that the file does not have, each with its number from 1. */
  addedColumns?: Record<string, number>;
  hiddenColumns?: Set<number>;
  /** The numbers of a workbook's rows that were hidden by hand. */
  hiddenRows?: Set<number>;
  /** The workbook counts its days from 1904, as Excel for the Mac used to. */
  countsFrom1904?: boolean;
  /** The language that its words say it is written in. */
  detected?: DetectedLanguage;
  /** Only a text file can have a row that is longer than it should be. */
  separator?: string;
}

export const textAt = ({ cells }: Row, index: number): string => textOfCell(cells[index] ?? '');

export const linkAt = ({ cells, links }: Row, index: number): string | undefined =>
  links?.get(index) ?? hiddenLinkOf(cells[index] ?? '');

/** It has more than one text, as a heading or a note has not. */
export const isWide = ({ cells }: Row): boolean => new Set(cells.filter(Boolean)).size > 1;

/** `A` for 0, `AA` for 26. */
export const columnLetter = (index: number): string =>
  (index > 25 ? columnLetter(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

export function checkSize(rows: number, columns: number, cells = 0): void {
  const excess =
    (rows > MAX_EVENTS && `${MAX_EVENTS} rows (MAX_EVENTS)`) ||
    (columns > MAX_COLUMNS && `${MAX_COLUMNS} columns (MAX_COLUMNS)`) ||
    (cells > MAX_TABLE_CELLS && `${MAX_TABLE_CELLS} cells (MAX_TABLE_CELLS)`);
  if (excess) throw new RacekitError('limit-exceeded', `The table has more than ${excess}.`);
}
