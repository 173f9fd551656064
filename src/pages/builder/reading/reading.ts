import type { ColourKey } from '../../../elements/base/palette.js';
import { findColourKeys } from '../../../elements/controllers/colour-keys.js';
import { MissingColumnError } from '../../../formats/table/missing-column.js';
import { tablesAsRead } from '../../../formats/table/tables-as-read.js';
import { dayOf } from '../../../model/dates.js';
import type { Event } from '../../../model/event.js';
import { MAX_EVENTS, MAX_FACET_VALUES, MAX_OCCURRENCES_PER_SEARCH } from '../../../model/limits.js';
import type { Format, Listing, TableAsRead } from '../../../model/listing.js';
import { mapListing } from '../../../model/map-listing.js';
import { RacekitError, type Problem } from '../../../model/problems.js';
import { publicEvent } from '../../../model/public-event.js';
import { catalogueOf } from '../../../query/catalogue.js';
import type { FacetName } from '../../../query/filters.js';
import type { SearchResult } from '../../../query/search.js';
import { memorySource } from '../../../sources/memory-source.js';
import { readListing, type RawFile } from '../../../sources/read-listing.js';
import { readPages } from '../../../sources/read-pages.js';
import type { Source } from '../../../sources/source.js';
import type { Choices } from '../state/choices.js';
import { findPlaces, type Places } from './places.js';

export const FILTER_FACETS = [
  'sport',
  'distance',
  'terrain',
  'categories',
  'country',
  'region1',
  'cities',
] as const satisfies FacetName[];

export const ALL_EVENTS = { sort: 'date_asc', size: MAX_EVENTS + MAX_OCCURRENCES_PER_SEARCH } as const;

/** These are asked as questions. */
const ABOUT_TOWNS = /^(town|country)-/;

/** The result of reading the owner's data. */
export interface Reading extends Pick<Listing, 'understood' | 'withheld' | 'name'> {
  /** What the page will show. Absent where it could not be read at all. */
  source?: Source;
  /** The event file that is handed out. Absent where the page reads the owner's link. */
  copy?: string;
  error?: RacekitError;
  format?: Format;
  tables: TableAsRead[];
  places?: Places;
  count: number;
  countOnMap?: number;
  /** Rows or entries that are not published. */
  privateCount: number;
  /** The events offered for a card: the upcoming ones, or else the latest. */
  events: Event[];
  facets: SearchResult['facets'];
  /** In the order in which the elements give them colours. */
  categories: ColourKey[];
  problems: Problem[];
}

const NOTHING_READ: Reading = {
  tables: [],
  count: 0,
  privateCount: 0,
  events: [],
  facets: {},
  categories: [],
  problems: [],
};

async function summarize(source: Source, lang: string): Promise<Reading> {
  const offered = (await source.capabilities()).facets;
  const common = { lang, size: MAX_FACET_VALUES, collapseSeries: true };
  const dateFrom = dayOf(Date.now());
  const [all, upcoming, categories] = await Promise.all([
    source.search({ ...common, sort: 'date_desc', facets: FILTER_FACETS.filter((facet) => offered.includes(facet)) }),
    source.search({ ...common, sort: 'date_asc', criteria: { dateRange: { dateFrom } } }),
    findColourKeys(source, { facet: 'categories', criteria: {}, asksRemotely: true, yieldsToSports: false }),
  ]);
  const events = upcoming.data.length ? upcoming.data : all.data;
  const { totalCount: count, facets, problems } = all;
  return { ...NOTHING_READ, source, count, events, facets, categories, problems };
}

const sourceOver = (listing: Listing): Source => memorySource(() => Promise.resolve(listing));

/** An event file of all that may be published, with the towns' positions. A series becomes its editions. */
async function toEventFile(source: Source, { complete }: Listing): Promise<string> {
  const { data } = await source.search({ ...ALL_EVENTS, withPositions: true });
  // A file has no links to follow later.
  const events = complete ? await Promise.all(data.map((event) => complete(event))) : data;
  return `${JSON.stringify({ version: 1, events: events.map(publicEvent) }, null, 1)}\n`;
}

/** `isLink` where the page could read the file at its own address. */
async function readSeen(
  file: RawFile,
  choices: Choices,
  lang: string,
  isLink: boolean,
  tables: TableAsRead[],
): Promise<Reading> {
  const onTable = (table: TableAsRead): number => tables.push(table);
  const { defaultTimeZone, ...options } = choices.options;
  const read = await readPages(file, { ...options, onTable });
  const shown = catalogueOf(read);
  const hidden = read.events.length - shown.events.length + (read.series?.length ?? 0) - shown.series.length;
  const privateCount = tables.length
    ? tables.flatMap(({ rows }) => rows.filter((row) => row.isWithheld)).length
    : hidden;
  const hasSecrets = privateCount > 0 || Boolean(read.withheld?.length);
  const isCopy = !isLink || (choices.publishes ? choices.publishes === 'copy' : hasSecrets);

  const places = await findPlaces([...shown.events, ...shown.series.map(({ first }) => first)], choices);
  const listing = mapListing(read, (event) => places.settle(event, isCopy));
  const original = sourceOver(listing);
  const placed = await original.search({ ...ALL_EVENTS, withPositions: true, collapseSeries: true });
  const copy = isCopy ? await toEventFile(original, listing) : undefined;
  // The preview reads the very file that is handed out.
  const source = copy ? sourceOver(await readListing({ bytes: new TextEncoder().encode(copy) })) : original;
  const { format, name, understood, withheld } = read;
  return {
    ...(await summarize(source, lang)),
    copy,
    format,
    name,
    understood,
    withheld,
    tables,
    places,
    privateCount,
    countOnMap: placed.data.filter(({ lonlat, races }) => lonlat ?? races?.some((race) => race.lonlat)).length,
    problems: placed.problems.filter(({ code }) => !ABOUT_TOWNS.test(code)),
  };
}

/** It never rejects. Where the events cannot be read, it still has the tables, so that the owner can put that right. */
export async function readFile(file: RawFile, choices: Choices, lang: string, isLink = false): Promise<Reading> {
  const tables: TableAsRead[] = [];
  return readSeen(file, choices, lang, isLink, tables).catch((cause: unknown) => failedReading(cause, tables));
}

/** The file's tables as they read with no choice made. */
export async function tablesIn(file: RawFile): Promise<TableAsRead[]> {
  const tables: TableAsRead[] = [];
  return readListing(file, { onTable: (table) => tables.push(table) }).then(
    () => tables,
    (cause: unknown) => failedReading(cause, tables).tables,
  );
}

export const readApi = async (link: string, lang: string): Promise<Reading> =>
  summarize((await import('../../../sources/api/open-api.js')).openApi(link), lang);

function tablesOfError(error: unknown): TableAsRead[] | undefined {
  if (error instanceof MissingColumnError) return tablesAsRead(error.layout, ({ number }) => `row ${number}`);
  return error instanceof Error ? tablesOfError(error.cause) : undefined;
}

export function failedReading(cause: unknown, tables: TableAsRead[] = []): Reading {
  const error = cause instanceof RacekitError ? cause : new RacekitError('unreadable', String(cause));
  return { ...NOTHING_READ, error, tables: tablesOfError(cause) ?? tables };
}

/** Browsers may not read the link, but a server may. */
export const isBlocked = (reading?: Reading): boolean => Boolean(reading?.error?.code.startsWith('cors'));

/** Whether there is a way from it to a page. A linked sheet may be empty today. */
export const isUsable = (reading: Reading): boolean => Boolean(reading.source) || isBlocked(reading);
