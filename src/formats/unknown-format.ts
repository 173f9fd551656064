// What to tell an owner whose file is no list of events.

import { RacekitError } from '../model/problems.js';

const ACCEPTED =
  'racekit reads lists in JSON and YAML, iCalendar (.ics), tables (CSV, TSV, .xlsx, Google Sheets, HTML), ' +
  'schema.org events (JSON-LD, or a page that has it), IVES and linked REST APIs.';

export const unknownFormat = (looksLike: string, advice?: string): RacekitError =>
  new RacekitError('unknown-format', [`The file looks like ${looksLike}.`, advice, ACCEPTED].filter(Boolean).join(' '));

export const titleOf = (page: string): string => /<title[^<>]{0,200}>([^<]{1,100})/i.exec(page)?.[1]?.trim() ?? '';

export const hasLoginTitle = (page: string): boolean => /\b(sign.?in|log.?(in|on))\b/i.test(titleOf(page));
