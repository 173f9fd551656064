import type { Event } from './event.js';
import type { Problem } from './problems.js';

export type Format = 'json' | 'yaml' | 'ics' | 'csv' | 'xlsx' | 'jsonld' | 'html' | 'ives' | 'rest';

/** How to read a file where its content does not settle it. Each is also an attribute of the elements. */
export interface ReadOptions {
  /** Skips detection. */
  format?: Format;
  /** A code page, such as `windows-1250`. */
  encoding?: string;
  dateOrder?: 'dmy' | 'mdy' | 'ymd';
  /** The year of dates that have none. */
  year?: number;
  /** For tables: our field names, each with its column's heading or its number from 1. */
  columns?: Record<string, string | number>;
  /** For JSON of another shape: our field names, each with its path, such as `venue.title`. */
  fields?: Record<string, string>;
  /** The zone of times that name none, such as `Europe/London`. */
  defaultTimeZone?: string;
  /** The country of events that name none, such as `GB`. */
  defaultCountry?: string;
  /** Columns or keys that are never published. */
  withhold?: string[];
  includePrivate?: boolean;
  /** @internal Is shown each table before its cells are read, and so also where they cannot be. */
  onTable?: (table: TableAsRead) => void;
}

/** A file as it was fetched or chosen. */
export interface RawFile {
  bytes: Uint8Array;
  /** After redirects. Relative links resolve against it. */
  url?: string;
  /** As its owner wrote it. In `fixtures.xlsx#Road` it names the sheet, which `url` does not. */
  address?: string;
  /** The `Content-Type`, with its `charset`. It is only a hint. */
  mediaType?: string;
  /** The response's, which may link to a next page. */
  headers?: Headers;
}

/** A file as a format's reader gets it. */
export interface SourceFile {
  bytes: Uint8Array;
  /** The bytes decoded, without a byte-order mark. */
  text: string;
  /** The text parsed, where it is JSON and that was done to detect its format. */
  json?: unknown;
  /** Where it came from. Relative links resolve against it. */
  url?: string;
  /** What its address names after `#`: one table of a page, or one list of JSON or YAML. */
  part?: string;
}

/** A recurring event, whose editions are worked out only for the days asked. */
export interface Series {
  /** An edition that stands for the series wherever no date matters. */
  first: Event;
  /**
   * The editions that overlap the days `from` to `to`, in order. A day is the edition's own,
   * so a caller that shows another zone asks for a wider range.
   */
  occurrences(from: string, to: string): { events: Event[]; problems: Problem[] };
}

/** A column of a table, and the field that it was read as. */
export interface TableColumn {
  /** From 1. */
  number: number;
  /** Its heading, or else its letter. */
  label: string;
  field?: string;
  isWithheld?: boolean;
  /** The file has no such column, and its label is an English word of ours. */
  isAdded?: boolean;
}

/** @internal A table with all its cells, private ones too, for its owner's eyes alone. */
export interface TableAsRead {
  sheetName?: string;
  columns: TableColumn[];
  /** The header's `where`, if it has one. */
  headerWhere?: string;
  /** The rows that are made of one row of a grid share its number. With `onWeekday`, the date is that of a week. */
  rows: { number: number; where: string; cells: string[]; isWithheld: boolean; onWeekday?: number }[];
}

/** Something in a source that is kept from every output. It names the thing, and never quotes it. */
export interface Withheld {
  what: string;
  where: string;
}

/** All that a file holds. */
export interface Listing {
  events: Event[];
  series?: Series[];
  problems: Problem[];
  withheld?: Withheld[];
  /** The calendar's own title. */
  name?: string;
  /** What the reader decided, for the owner to confirm: `{ 'Date order': 'day first, settled by row 4' }`. */
  understood?: Record<string, string>;
  /** Fetches what an event only links to. It is called for an event that is opened, never for a search. */
  complete?: (event: Event, signal?: AbortSignal) => Promise<Event>;
  /** The event that may hold this race, where races are known only after `complete`. */
  eventOfRace?: (raceId: string) => Event | undefined;
}

export type Reader = (file: SourceFile, options: ReadOptions) => Listing | Promise<Listing>;
