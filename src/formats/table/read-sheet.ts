import type { Event } from '../../model/event.js';
import type { Listing, ReadOptions } from '../../model/listing.js';
import { addProblem, type Problem } from '../../model/problems.js';
import { readEvent } from '../../model/read-event.js';
import { listPlaces } from '../places-in-file.js';
import { inLanguage } from '../words/file-language.js';
import type { checkConvertedDates } from './converted-dates.js';
import { reportDoubtfulColumns } from './doubtful-columns.js';
import { findEventRows } from './event-rows.js';
import { mendExclusiveEnds } from './exclusive-ends.js';
import { groupRows, type RowGroup } from './group-rows.js';
import { joinRows } from './join-rows.js';
import { layOut, prepare } from './lay-out.js';
import { applyPatch } from './other-fields.js';
import { yearHintOfFile } from './periods.js';
import { dropMidnightStarts, dropUnplayedScores } from './placeholders.js';
import { describeTable, sortByRow } from './report.js';
import { liftChanges } from './row-changes.js';
import { draftOf } from './row-event.js';
import { RowReader } from './row-reader.js';
import { readSheetDates } from './sheet-dates.js';
import type * as InWords from './dates-in-words.js';
import { readTitles } from './sheet-titles.js';
import type { Row, Sheet } from './sheet.js';
import { mayRepeat } from './when-columns.js';
import { reportWithheld, type PublicLayout } from './withholding.js';

function eventOf(group: RowGroup, problems: Problem[], url?: string): Event | undefined {
  const { where, values, row } = group[0].eventRow;
  const event = readEvent({ ...joinRows(group), ...row.given }, where, problems, url);
  if (!event || !values.otherFields) return event;
  try {
    return readEvent(applyPatch(event, JSON.parse(values.otherFields)), where, problems, url);
  } catch {
    addProblem(problems, 'invalid-field', 'The cell under "Other fields (JSON)" is not JSON, so it is ignored.', where);
    return event;
  }
}

/** What only a workbook's sheet needs. */
interface InWorkbook {
  /** A row's place then names its sheet too. */
  hasSiblings: boolean;
  checkDates: typeof checkConvertedDates;
}

/** One reading of a sheet. */
interface Reading {
  layout: PublicLayout;
  options: ReadOptions;
  url?: string;
  problems: Problem[];
  whereOf: (row: Row) => string;
}

function findRows({ layout, problems, whereOf }: Reading, checkDates: InWorkbook['checkDates'] | undefined) {
  const { sheet, tables } = layout;
  const [table] = tables;
  const top = table.header ?? table.rows[0];
  if (top) reportDoubtfulColumns(table, whereOf(top), problems);

  const { period, yearHint, name } = readTitles(layout, whereOf);
  const { eventRows, skipped } = findEventRows(sheet, tables, period, whereOf, problems);
  eventRows.forEach(liftChanges);
  checkDates?.(sheet, eventRows, yearHint, problems);
  return { eventRows, skipped, yearHint, name, needsRepeats: mayRepeat(eventRows) };
}

function readRows(
  { layout, options, url, problems, whereOf }: Reading,
  { eventRows: written, skipped, yearHint, name }: ReturnType<typeof findRows>,
  inWords?: typeof InWords,
): Listing {
  const { sheet, tables } = layout;
  const eventRows = inWords?.withPlainDates(written, problems) ?? written;
  const repeats = inWords && new inWords.SheetRepeats(eventRows, problems);
  const {
    dates,
    order,
    understood: aboutDates,
  } = readSheetDates(
    eventRows,
    { yearHint, fileHint: yearHintOfFile(url), isRecords: sheet.isRecords, moreDates: repeats?.dateCells },
    options,
    problems,
  );
  if (!repeats) mendExclusiveEnds(dates, eventRows, problems);
  repeats?.settle(dates, order, yearHint, options);

  const language = sheet.detected?.language?.name;
  const understood: Record<string, string> = {
    ...(language && { Language: language }),
    ...describeTable(tables[0]),
    ...aboutDates,
  };
  const rows = eventRows.flatMap((eventRow, index) => {
    const own = dates[index];
    return own ? [{ eventRow, draft: draftOf(new RowReader(eventRow, problems, understood), own) }] : [];
  });
  dropUnplayedScores(rows, problems);
  dropMidnightStarts(rows, problems);
  const eventsOf = (some: typeof rows): { event: Event; where: string }[] =>
    groupRows(some).flatMap((group) => {
      const event = eventOf(group, problems, url);
      return event ? [{ event, where: group[0].eventRow.where }] : [];
    });
  const listing = repeats?.listingOf(rows, eventsOf) ?? { events: eventsOf(rows).map(({ event }) => event) };
  Object.assign(understood, listing.understood);

  const undated = rows.filter(({ draft }) => !draft.startDate).map(({ eventRow }) => eventRow.where);
  if (undated.length) understood['Rows with a date to be announced'] = listPlaces(undated);
  if (skipped.length) understood['Rows taken for headings, totals or notes'] = listPlaces(skipped);
  // Last, since it also takes the cells of private rows out of their problems.
  const withheld = reportWithheld(layout, whereOf, problems);
  return {
    ...listing,
    problems: sortByRow(problems),
    understood,
    ...(name && { name }),
    ...(withheld.length > 0 && { withheld }),
  };
}

export async function readSheet(
  layout: PublicLayout,
  options: ReadOptions,
  url?: string,
  { hasSiblings, checkDates }: Partial<InWorkbook> = {},
): Promise<Listing> {
  const { name, detected: { language, doubt } = {} } = layout.sheet;
  const whereOf = ({ number, where }: Row): string =>
    where ?? (hasSiblings ? `sheet "${name}", row ${number}` : `row ${number}`);
  // Only the builder asks.
  if (options.onTable) (await import('./tables-as-read.js')).tablesAsRead(layout, whereOf).forEach(options.onTable);
  const reading: Reading = { layout, options, url, problems: [], whereOf };
  if (doubt) addProblem(reading.problems, 'doubtful-language', doubt, 'file');
  const found = inLanguage(language, () => findRows(reading, checkDates));
  // A language is in force only while nothing is awaited, so the reading is in two halves around this import.
  const inWords = found.needsRepeats ? await import('./dates-in-words.js') : undefined;
  return inLanguage(language, () => readRows(reading, found, inWords));
}

/** Reads a file that is one sheet. */
export const readOnlySheet = async (sheet: Sheet, options: ReadOptions, url?: string): Promise<Listing> =>
  readSheet(layOut(await prepare(sheet, options), options), options, url);
