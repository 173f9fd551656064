import type { Listing, ReadOptions, SourceFile } from '../../model/listing.js';
import { addProblem } from '../../model/problems.js';
import { absoluteUri } from '../standard-forms.js';
import { asList } from '../table/as-list.js';
import { mayBeDate } from '../table/column-content.js';
import { sameHeading } from '../table/headings.js';
import { layOut, withLinesFolded } from '../table/lay-out.js';
import { dayIn, weekdayIn } from '../table/lone-rows.js';
import { readSheet } from '../table/read-sheet.js';
import type { Row, Sheet } from '../table/sheet.js';
import { findTables, hasDateColumn, type Table } from '../table/tables.js';
import { detectLanguage } from '../words/detect-language.js';
import { inLanguage } from '../words/file-language.js';
import type { Cell } from './cell.js';
import { scanTables, type PageTable } from './scan-tables.js';
import { asCell, rowsOf } from './table-rows.js';

interface DatedTable extends PageTable {
  rows: Row[];
  /** How it reads by itself. */
  own: Table;
}

/** A longer paragraph above a table is no heading. */
const LONGEST_TITLE = 40;
const LONGEST_HEADING = 300;
/** Few, so that every table of the page has its say. */
const ROWS_FOR_DETECTION = 20;

const titlesOf = ({ titles }: PageTable): Cell[] =>
  titles.filter(({ length, isHeading }) => length && length <= (isHeading ? LONGEST_HEADING : LONGEST_TITLE));

const isUnderDay = (table: PageTable): boolean =>
  titlesOf(table).some(({ text }) => {
    const row = { number: 0, cells: [text] };
    return dayIn(row) ?? weekdayIn(row);
  });

const hasHeaded = ({ own }: DatedTable, fields: RegExp): boolean =>
  own.columns.some(({ field = '', isGuessed }) => !isGuessed && fields.test(field));

/** Its headings say that it has events, as those of club records or of news do not. */
const isHeadedAsEvents = (table: DatedTable, isTimetable: boolean): boolean =>
  (hasHeaded(table, /^(startDate|day)$/) && hasHeaded(table, /^(name|homeTeam|opponent|location|city)$/)) ||
  (isTimetable && hasHeaded(table, /^(weekday|repeats)$/) && hasHeaded(table, /^startTime$/));

/** It has the same header, or none and about as many columns. */
function continues({ own }: DatedTable, { own: above }: DatedTable): boolean {
  if (own.header) return sameHeading(own.header.cells.join(), above.header?.cells.join() ?? '');
  const dateAt = ({ byField }: Table): number | undefined => byField.get('startDate')?.[0]?.index;
  return own.columns.length <= above.columns.length && (dateAt(own) ?? dateAt(above)) === dateAt(above);
}

/** The tables that make up the list: all that are headed as events, or else the longest, and those that go on from them. */
function chooseAmong(all: DatedTable[]): DatedTable[] {
  const lists = all.filter(({ own }) => !own.header?.isLastResort);
  const hasList = lists.some(({ own }) => own.byField.has('startDate') || own.byField.has('weekday'));
  const tables = hasList ? lists : all;
  // Beside a list with dates, weekdays and hours are as often the times of opening.
  const isTimetable = !tables.some(({ own }) => hasDateColumn(own));
  const isOfEvents = (table: DatedTable): boolean => isHeadedAsEvents(table, isTimetable);
  const [longest] = tables.some(isOfEvents) ? [] : [...tables].sort((a, b) => b.rows.length - a.rows.length);
  const chosen: DatedTable[] = [];
  let headed = longest;
  for (const table of tables) {
    if (isOfEvents(table)) headed = table;
    if (headed && (table === headed || continues(table, headed))) chosen.push(table);
  }
  return chosen;
}

/** The tables one below the other, each under the headings that are new since the one before. */
function sheetOf(tables: DatedTable[], name: string, isAlone: boolean): Sheet {
  const sheet = { name, rows: [] as Row[], hiddenRows: new Set<number>() };
  const used = new Set<Cell>();
  for (const table of tables) {
    const offset = sheet.rows.at(-1)?.number ?? 0;
    const place = isAlone ? '' : `table ${table.number}, `;
    for (const title of titlesOf(table).filter((cell) => !used.has(cell))) {
      used.add(title);
      const where = `the text above ${isAlone ? 'the table' : `table ${table.number}`}`;
      if (title.text) sheet.rows.push({ number: offset + 0.5, where, cells: [asCell(title.text)], isCaption: true });
    }
    for (const row of table.rows) {
      sheet.rows.push({ ...row, number: offset + row.number, where: place + (row.where ?? `row ${row.number}`) });
      if (row.isHidden) sheet.hiddenRows.add(offset + row.number);
    }
  }
  return sheet;
}

/** Undefined for a table that has no dates, unless the owner asks for it. */
function asDated(table: PageTable, rows: Row[], isAskedFor: boolean): DatedTable | undefined {
  if (!rows.some(({ cells }) => cells.length > 1)) return undefined;
  const [own] = findTables({ rows }, undefined).tables;
  const hasDates = (['startDate', 'day', 'weekday', 'repeats'] as const).some((field) => own.byField.has(field));
  return hasDates ||
    isAskedFor ||
    isUnderDay(table) ||
    rows.some((row) => row.cells.some(mayBeDate) || (dayIn(row) ?? weekdayIn(row)))
    ? { ...table, rows, own }
    : undefined;
}

/** Reads the tables of a page as one sheet. Undefined where none of them has a date. */
export async function readTables({ text, url, part }: SourceFile, options: ReadOptions): Promise<Listing | undefined> {
  const page = scanTables(text);
  const baseUrl = absoluteUri(page.base, url) ?? url;
  const isNamed = (table: PageTable): boolean =>
    [table.id, `table-${table.number}`, ...titlesOf(table).map((title) => title.text)].some(
      (name) => name && sameHeading(name, part ?? ''),
    );
  // Any other name after # is a place to scroll to.
  const candidates = part && page.tables.some(isNamed) ? page.tables.filter(isNamed) : page.tables;
  const firstRows = candidates.flatMap(({ grid }) =>
    rowsOf(grid.rows.slice(0, ROWS_FOR_DETECTION), baseUrl).map(({ cells }) => cells),
  );
  const detected = await detectLanguage(firstRows);
  const isAskedFor = Boolean(options.columns ?? (options.format && candidates.length === 1));
  const lists = await Promise.all(
    candidates.map(({ grid, textAbove, titles }) => {
      const words = [textAbove, ...titles.slice(-1).map((title) => title.text)].join(' ');
      return asList({ rows: rowsOf(grid.rows, baseUrl), textAbove: words, detected }, options);
    }),
  );
  const dated = inLanguage(detected.language, () =>
    candidates.flatMap((table, index) => asDated(table, lists[index] ?? [], isAskedFor) ?? []),
  );
  if (!dated.length) return undefined;

  const chosen = new Set(chooseAmong(dated));
  const isAlone = page.tables.length === 1;
  const sheet = await withLinesFolded({ ...sheetOf([...chosen], page.title.text, isAlone), detected });
  const listing = await readSheet(layOut(sheet, options), options, baseUrl);
  for (const { number, id } of dated.filter((table) => !chosen.has(table))) {
    const message = `Not read, since its headings name no events. To read it, end the page's address with #${id ?? `table-${number}`}.`;
    addProblem(listing.problems, 'table-not-read', message, `table ${number}`);
  }
  if (isAlone) return listing;
  const Tables = `${[...chosen]
    .map(({ number }) => number)
    .join(', ')
    .slice(0, 200)} of ${page.tables.length}`;
  return { ...listing, understood: { Tables, ...listing.understood } };
}
