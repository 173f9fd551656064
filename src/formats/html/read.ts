import type { Listing, Reader } from '../../model/listing.js';
import { RacekitError } from '../../model/problems.js';

/** Reads a web page: its schema.org events, or else its tables. Each reader loads only where the page has its markup. */
export const read: Reader = async (file, options): Promise<Listing> => {
  let failure: RacekitError | undefined;
  let described: Listing | undefined;
  const hasTable = /<table/i.test(file.text);
  if (!hasTable || /application\/ld(\+|&#)/i.test(file.text)) {
    try {
      described = await (await import('../schema-org/read.js')).read(file, options);
      if (described.events.length) return described;
    } catch (error) {
      // Most sites describe themselves in this way, and their events only in a table.
      if (!(error instanceof RacekitError) || !/^(no-events|invalid-json)$/.test(error.code)) throw error;
      failure = error;
    }
  }
  const tabled = hasTable ? await (await import('./read-tables.js')).readTables(file, options) : undefined;
  const listing = tabled ?? described;
  if (!listing) throw failure ?? (await import('./refusal.js')).refusalOfPage(file.text);
  return listing;
};
