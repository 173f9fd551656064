import { isDay } from '../../model/dates.js';
import { readEventFields } from '../../model/lenient-fields.js';
import type { Problem } from '../../model/problems.js';
import { pickText } from '../../model/text.js';
import { fieldNamedBy, isInOwnTerms, LINK_FIELDS } from '../json/own-keys.js';
import { linkIn } from '../table/cell-text.js';
import { isToBeAnnounced, monthNamedBy } from '../text/dates.js';
import { inCommonTerms, spareDates } from './dialects.js';
import { isForPrograms, isSideList, isWrapper, mayMean, meaningsOfKey } from './keys.js';
import { isRaceList, slotsOf } from './kinds.js';
import { slotsIn } from './slots.js';
import { isEntry, labelOf, nameKeyOf, recordsIn, textOf, type Entry } from './values.js';

/** The text under each key. A nested key is a path with dots. */
export type Cells = Map<string, string>;

export interface FlatEntry {
  cells: Cells;
  /** What is in the event file's own terms, and has no place in a cell: races, translations, attendees. */
  given?: Entry;
  /** Each of its races or its days, which make a row each. */
  parts: Cells[];
}

const DEEPEST_KEY = 4;
/** Fields whose objects are no more to us than their names. */
const NAMED_THINGS = /^(categories|location|sport|organizer|terrain|team|opponent)$/;

function readsAs(field: string, value: unknown): unknown {
  const problems: Problem[] = [];
  const fields: Entry = { ...readEventFields({ [field]: value }, { problems }, '') };
  return problems.length ? undefined : fields[field];
}

/** Whether the event file's reading of a field keeps what a cell would lose. */
function isBetterGiven(field: string, value: unknown): boolean {
  if (!isInOwnTerms(field, value)) return false;
  const text = textOf(value);
  if (text === undefined) return /^(races|prices|lonlat)$/.test(field) || readsAs(field, value) !== undefined;
  const isOddLink = LINK_FIELDS.test(field) && (text.startsWith('data:') || !linkIn(text));
  const hasColumn =
    !/^(id|editionId|recurring|isRegistrationOpen|eventStatus)$/.test(field) && meaningsOfKey(field).length > 0;
  return (isOddLink || !hasColumn) && readsAs(field, value) !== undefined;
}

/** A link that leads nowhere, `false` for no picture, and a CMS's word that the entry is there to be seen. */
const saysNothing = (key: string, value: unknown): boolean =>
  value === '#' ||
  (value === false && meaningsOfKey(key)[0]?.field === 'image') ||
  (key === 'status' && /^publish(ed)?$/.test(textOf(value) ?? ''));

/** `{ year, month, day }`, with the month as a number or by its name. A day that is "TBD" leaves the month. */
function dayInParts(object: Entry): string | undefined {
  const [year = '', month = '', day = ''] = [object.year, object.month, object.day].map(textOf);
  const inFigures = [year, month, day].map((part) => part.padStart(2, '0')).join('-');
  if (isDay(inFigures)) return inFigures;
  return monthNamedBy(month) || isToBeAnnounced(day) ? `${day} ${month} ${year}`.trim() : undefined;
}

/** Turns entries into cells, and gathers the keys for which there is no place. */
export class Flattener {
  readonly ignored = new Set<string>();
  /** The entry says whether it is at home, so `opponents` are not its two sides. */
  #isOwnList = false;

  flatten(written: Entry): FlatEntry {
    const flat: FlatEntry = { cells: new Map(), parts: [] };
    this.#isOwnList = Object.keys(written).some((key) => mayMean(key, /^homeOrAway$/));
    const slots = slotsOf(written);
    flat.parts = slots.flatMap((key) => slotsIn(written[key]));
    const isOther = ([key]: [string, unknown]): boolean => !slots.includes(key);
    this.#addOwn(flat, slots.length ? Object.fromEntries(Object.entries(written).filter(isOther)) : written, 0);
    for (const key of spareDates(flat.cells)) {
      flat.cells.delete(key);
      this.ignored.add(key);
    }
    // Only entries that are races may be joined into one event. `distanceKm` is the event file's, which joins nothing.
    if (![...flat.cells.keys()].some((key) => key !== 'distanceKm' && mayMean(key, /^(raceName|distance)$/)))
      flat.given ??= {};
    return flat;
  }

  #addOwn(flat: FlatEntry, written: Entry, depth: number): void {
    const wrapped: Entry[] = [];
    const entry = inCommonTerms(written);
    for (const [key, value] of Object.entries(entry)) {
      if (textOf(value) === '') continue;
      const field = fieldNamedBy(key);
      if (field && !flat.given?.[field] && isBetterGiven(field, value)) {
        (flat.given ??= {})[field] = value;
        // The sheet tells events apart by these. Any one language will do.
        if (field === 'name' || field === 'id') flat.cells.set(key, pickText(readsAs(field, value) as string));
      } else if (isEntry(value) && isWrapper(key) && depth < DEEPEST_KEY) wrapped.push(value);
      else if (!flat.cells.has(key)) this.#add(flat, key, value, depth);
    }
    for (const inner of wrapped) this.#addOwn(flat, inner, depth + 1);
  }

  #add(flat: FlatEntry, path: string, value: unknown, depth: number): void {
    const text = textOf(value);
    if (text === '' || saysNothing(path, value)) return;
    if (isForPrograms(path) || depth > DEEPEST_KEY) this.ignored.add(path);
    else if (text !== undefined) flat.cells.set(path, text);
    else if (Array.isArray(value)) this.#addList(flat, path, value, depth);
    else if (isEntry(value)) this.#addObject(flat, path, value, depth);
  }

  #addObject(flat: FlatEntry, path: string, object: Entry, depth: number): void {
    if (object.type === 'Point') return this.#add(flat, 'lonlat', object.coordinates, depth + 1);
    const day = meaningsOfKey(path).length ? dayInParts(object) : undefined;
    if (day) return this.#add(flat, path, day, depth);
    const nameKey = nameKeyOf(object);
    for (const [key, value] of Object.entries(object)) {
      if (key === 'html' && nameKey) continue;
      // `venue.name`, `venue.venue` and `start.local` are the venue and the start.
      const isItself = key === (nameKey ?? 'local') || key === path;
      const inner = isItself ? path : /^(time_?zone|all_?day)$/i.test(key) ? key : `${path}.${key}`;
      // Of what else an object holds, only what we know is the event's: an author's address is not.
      const isPoints = typeof value === 'number' && mayMean(path, /^score$/);
      if (isItself || isEntry(value) || isPoints || meaningsOfKey(inner).length)
        this.#add(flat, inner, value, depth + 1);
      else if (textOf(value) !== '') this.ignored.add(inner);
    }
  }

  #addList(flat: FlatEntry, path: string, items: unknown[], depth: number): void {
    const records = recordsIn(items);
    const labels = items.map(labelOf).filter(Boolean);
    if (!flat.parts.length && isRaceList(path, records)) {
      flat.parts = records.map((race) => this.#raceOf(race, depth + 1));
    } else if (!flat.parts.length && !records.length && meaningsOfKey(path)[0]?.field === 'startDate') {
      flat.parts = labels.map((day) => new Map([[path, day]]));
    } else if (items.length === 2 && isSideList(path) && !this.#isOwnList) this.#addSides(flat, path, items, depth);
    else if (items.length === 2 && !records.length && mayMean(path, /^score$/)) flat.cells.set(path, labels.join('–'));
    else if (records.length === 1 && mayMean(path, /^(location|organizer|image)$/))
      this.#add(flat, path, records[0], depth);
    else if (labels.length && (!records.length || mayMean(path, NAMED_THINGS))) flat.cells.set(path, labels.join(', '));
    else if (items.length) this.ignored.add(path);
  }

  #addSides(flat: FlatEntry, path: string, sides: unknown[], depth: number): void {
    const isAway = (side: unknown): boolean => isEntry(side) && Object.values(side).includes('away');
    for (const [index, side] of (isAway(sides[0]) ? [...sides].reverse() : sides).entries()) {
      const team = isEntry(side) && isEntry(side.team) ? side.team : side;
      const name = labelOf(team) || (isEntry(team) ? textOf(team.team ?? team.id) : undefined);
      if (!name && textOf(side) !== '') this.ignored.add(path);
      this.#add(flat, index ? 'awayTeam' : 'homeTeam', name, depth);
      if (isEntry(side)) this.#add(flat, index ? 'awayScore' : 'homeScore', side.score ?? side.goals, depth);
    }
  }

  #raceOf(race: Entry, depth: number): Cells {
    const flat: FlatEntry = { cells: new Map(), parts: [] };
    for (const [key, value] of Object.entries(race)) {
      const isName = meaningsOfKey(key).some(({ field, isSure }) => isSure && /^(name|raceName)$/.test(field));
      if (key !== 'id') this.#add(flat, isName ? 'race' : key, value, depth);
    }
    return flat.cells;
  }
}
