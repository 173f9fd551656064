import { editionKey } from '../../model/derive.js';
import type { Event } from '../../model/event.js';
import type { Listing, Reader, ReadOptions } from '../../model/listing.js';
import { addProblem, CELL_NOTES, RacekitError } from '../../model/problems.js';
import { monthNamedBy } from '../text/dates.js';
import { checkConvertedDates } from './converted-dates.js';
import { sameHeading } from './headings.js';
import { layOut, prepare } from './lay-out.js';
import { readSheet } from './read-sheet.js';
import type { Sheet } from './sheet.js';
import { hasDateColumn } from './tables.js';
import type { PublicLayout } from './withholding.js';
import { readWorkbook } from './workbook.js';

/** The sheet that the address names after `#`, as in `fixtures.xlsx#Road`, or else all. */
function chosenSheets(sheets: Sheet[], url = ''): Sheet[] {
  const fragment = url.split('#')[1]?.replace(/[&+]/g, encodeURIComponent);
  // Unlike decodeURIComponent, this leaves a stray % as it is.
  const wanted = fragment && new URLSearchParams(`name=${fragment}`).get('name');
  const chosen = wanted ? sheets.filter(({ name = '' }) => sameHeading(name, wanted)) : sheets;
  if (chosen.length || !wanted) return chosen;
  const names = sheets.map(({ name }) => name).join(', ');
  throw new RacekitError('invalid-option', `The workbook has no sheet "${wanted}". It has: ${names}.`);
}

/** Gives back a fault of the sheet in place of throwing it, since it must not cost the other sheets. */
async function attempt<Result>(work: () => Result | Promise<Result>): Promise<Result | RacekitError> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof RacekitError && error.code !== 'limit-exceeded') return error;
    throw error;
  }
}

/** The fields that a sheet's headings name: the more, the likelier that it is the fixture list. */
const namedFields = ({ tables: [{ columns }] }: PublicLayout): string[] =>
  columns.flatMap(({ field, isGuessed }) => (field && !isGuessed ? [field] : []));

const rankOf = (layout: PublicLayout): number => (layout.tables[0].rows.length ? namedFields(layout).length : -1);

const isLastResort = ({ tables: [{ header }] }: PublicLayout): boolean => Boolean(header?.isLastResort);

/** A weekly timetable is read only where no sheet has dates, and a wall calendar only where there is neither. */
function precedenceOf(layout: PublicLayout): number {
  const [table] = layout.tables;
  if (isLastResort(layout)) return 1;
  return table.rows.length && hasDateColumn(table) ? 3 : rankOf(layout) > 1 ? 2 : 0;
}

/** Sheets that head their names and dates alike, and share most other fields, are parts of one list. */
function isPartOf(main: PublicLayout, other: PublicLayout): boolean {
  const headings = ({ tables: [{ byField }] }: PublicLayout): string =>
    `${byField.get('name')?.[0]?.label}\n${byField.get('startDate')?.[0]?.label}`;
  const fields = new Set(namedFields(main));
  const shared = namedFields(other).filter((field) => fields.has(field));
  return (
    isLastResort(main) === isLastResort(other) &&
    sameHeading(headings(main), headings(other)) &&
    shared.length * 3 >= fields.size * 2
  );
}

async function layOutAll(
  sheets: Sheet[],
  options: ReadOptions,
): Promise<{ main: PublicLayout; layouts: PublicLayout[] }> {
  const outcomes = await Promise.all(sheets.map((sheet) => attempt(() => layOut(sheet, options))));
  const layouts = outcomes.flatMap((outcome) => (outcome instanceof RacekitError ? [] : [outcome]));
  const [main] = [...layouts].sort((a, b) => precedenceOf(b) - precedenceOf(a) || rankOf(b) - rankOf(a));
  if (main) return { main, layouts };
  const [largest] = [...sheets].sort((a, b) => b.rows.length - a.rows.length);
  const failure = largest && outcomes[sheets.indexOf(largest)];
  if (failure instanceof RacekitError)
    throw new RacekitError(failure.code, `Sheet "${largest?.name}": ${failure.message}`, { cause: failure });
  throw new RacekitError('empty-file', 'The workbook has no visible sheet.');
}

/** `Sheet2`, `Feuil3` or a season. */
const UNNAMED_TAB = /^\p{L}{4,}\d$|^[\d -]+$/u;

/** With a tab for each of the club's teams, only the tab says whose match it is. */
function addTeam(event: Event, tab = ''): void {
  if (event.competitors?.length === 1 && !monthNamedBy(tab) && !UNNAMED_TAB.test(tab))
    event.categories = [...new Set([tab, ...(event.categories ?? [])])];
}

async function joinSheets(parts: PublicLayout[], options: ReadOptions, url?: string): Promise<Listing> {
  const understood: Record<string, string> = { Sheet: parts.map(({ sheet }) => sheet.name).join(', ') };
  const listing: Listing = { events: [], problems: [], understood };
  const seen = new Set<string>();
  let failure: RacekitError | undefined;
  for (const part of parts) {
    const { name } = part.sheet;
    const own = await attempt(() =>
      readSheet(part, options, url, { hasSiblings: parts.length > 1, checkDates: checkConvertedDates }),
    );
    if (own instanceof RacekitError) {
      failure ??= own;
      addProblem(listing.problems, own.code, own.message, `sheet "${name}"`);
      continue;
    }
    if (parts.length > 1) for (const event of own.events) addTeam(event, name);
    // A race may be on the sheet of all races and again on that of its kind.
    for (const event of own.events) if (!seen.has(editionKey(event))) listing.events.push(event);
    for (const one of own.series ?? []) if (!seen.has(editionKey(one.first))) (listing.series ??= []).push(one);
    for (const event of own.events) seen.add(editionKey(event));
    for (const { first } of own.series ?? []) seen.add(editionKey(first));
    for (const { what, where } of own.withheld ?? []) {
      const isPlaced = parts.length === 1 || where.startsWith('sheet');
      (listing.withheld ??= []).push({ what, where: isPlaced ? where : `sheet "${name}", ${where}` });
    }
    for (const problem of own.problems)
      addProblem(listing.problems, problem.code, problem.message, problem.where, CELL_NOTES.get(problem));
    for (const [topic, text] of Object.entries(own.understood ?? {})) {
      understood[part === parts[0] ? topic : `${topic} (${name})`] = text;
    }
    if (own.name) listing.name ??= own.name;
  }
  if (failure && !listing.events.length && !listing.series) throw failure;
  return listing;
}

/** Reads the sheets of an .xlsx workbook that make up its fixture list, and says which it left. */
export const read: Reader = async ({ bytes, url }, options) => {
  const sheets = await Promise.all(chosenSheets(readWorkbook(bytes), url).map((sheet) => prepare(sheet, options)));
  const { main, layouts } = await layOutAll(sheets, options);
  const parts = layouts.filter((layout) => isPartOf(main, layout));
  const listing = await joinSheets(parts, options, url);
  const used = new Set(parts.map(({ sheet }) => sheet));
  for (const { sheet } of layouts.filter((layout) => !used.has(layout.sheet) && rankOf(layout) > 1)) {
    const message = `Not read, since its columns differ from those of "${main.sheet.name}". To read it, end the file's address with #${sheet.name}.`;
    addProblem(listing.problems, 'sheet-not-read', message, `sheet "${sheet.name}"`);
  }
  const unread = sheets.filter((sheet) => sheet.rows.length && !used.has(sheet)).map(({ name }) => name);
  if (unread.length) listing.understood = { ...listing.understood, 'Sheets not read': unread.join(', ') };
  return listing;
};
