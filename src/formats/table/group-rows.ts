// Which rows are one event. Rows join only where they differ in what the races of one event differ in.

import { daysBetween } from '../../model/dates.js';
import { slugOf } from '../../model/derive.js';
import { appendTo } from '../../model/maps.js';
import { plainWords } from '../text/plain.js';
import type { EventRow } from './event-rows.js';
import type { EventDraft } from './row-event.js';

export interface DraftedRow {
  eventRow: EventRow;
  draft: EventDraft;
}

export type RowGroup = [DraftedRow, ...DraftedRow[]];

type KeyOf = (row: DraftedRow) => string | undefined;

const townOf: KeyOf = ({ eventRow: { values } }) => values.city && plainWords(values.city);
const venueOf: KeyOf = ({ eventRow: { values } }) => {
  const venue = values.location ?? values.address;
  return venue && plainWords(venue);
};
const raceOf: KeyOf = ({ eventRow: { values } }) => values.raceId ?? values.raceName ?? values.distance;
const countOf = (rows: DraftedRow[], keyOf: KeyOf): number => new Set(rows.map(keyOf).filter(Boolean)).size;

/** A row without a key goes with the one above, as it does under a merged cell. */
function splitBy(rows: DraftedRow[], keyOf: KeyOf): RowGroup[] {
  const groups = new Map<string | undefined, DraftedRow[]>();
  let key = rows.map(keyOf).find(Boolean);
  for (const row of rows) appendTo(groups, (key = keyOf(row) ?? key), row);
  return [...groups.values()] as RowGroup[];
}

/** One name on one day, or, where rows name their races, on days that follow each other. */
function gatherDays(rows: DraftedRow[]): RowGroup[] {
  const groups: RowGroup[] = [];
  const byDay = new Map<string, RowGroup>();
  const latest = new Map<string, { group: RowGroup; day: string; races: Set<string> }>();
  for (const row of rows) {
    const { id, editionId, startDate = '', dateText } = row.draft;
    const { values, row: source, where } = row.eventRow;
    const { name = '', raceName } = values;
    const event = editionId && id ? id : `${id}\n${slugOf(name)}`;
    const key = JSON.stringify([event, editionId ?? [startDate, dateText], source.given && where]);
    const last = latest.get(event);
    const isNextDay =
      !editionId && raceName && last && !last.races.has(raceName) && Math.abs(daysBetween(last.day, startDate)) === 1;
    let group = byDay.get(key) ?? (isNextDay && !source.given ? last.group : undefined);
    if (group) group.push(row);
    else groups.push((group = [row]));
    byDay.set(key, group);
    if (raceName && !source.given) {
      const races = last?.group === group ? last.races : new Set<string>();
      latest.set(event, { group, day: startDate, races: races.add(raceName) });
    }
  }
  return groups;
}

/** The races of one event may start in different places, but no race starts in two. */
function hasRaceInTwo(rows: RowGroup, placeOf: KeyOf): boolean {
  const byRace = new Map<string | undefined, DraftedRow[]>();
  for (const row of rows) appendTo(byRace, raceOf(row), row);
  return [...byRace.values()].some((same) => countOf(same, placeOf) > 1);
}

function splitTowns(rows: RowGroup): RowGroup[] {
  const namesRaces = rows.every(({ eventRow }) => eventRow.values.raceName);
  return namesRaces && !hasRaceInTwo(rows, townOf) ? [rows] : splitBy(rows, townOf);
}

const splitVenues = (rows: RowGroup): RowGroup[] => (hasRaceInTwo(rows, venueOf) ? splitBy(rows, venueOf) : [rows]);

/** Starts at several times are sessions, unless something says that they are races or the waves of one. */
function splitSessions(rows: RowGroup): RowGroup[] {
  if (countOf(rows, raceOf) > 1 || rows.some(({ eventRow }) => eventRow.values.wave)) return [rows];
  const byStart = splitBy(rows, ({ draft }) => draft.startTime);
  const spans = byStart
    .map(([{ draft }]) => draft)
    .sort((a, b) => (a.startTime ?? '').localeCompare(b.startTime ?? ''));
  const followEachOther = spans.every(
    ({ endTime }, index) => endTime && endTime <= (spans[index + 1]?.startTime ?? endTime),
  );
  const kindOf: KeyOf = ({ draft }) => JSON.stringify([draft.categories, draft.sport]);
  return followEachOther || (!countOf(rows, raceOf) && countOf(rows, kindOf) === 1) ? byStart : [rows];
}

function splitEvents(rows: RowGroup): RowGroup[] {
  if (rows.length === 1 || rows[0].draft.editionId) return [rows];
  // The same teams may meet twice in a day, or in two leagues.
  if (rows.some(({ eventRow }) => eventRow.match?.name ?? eventRow.match?.competitors.length))
    return splitBy(rows, (row) => JSON.stringify(row.draft));
  return splitTowns(rows).flatMap(splitVenues).flatMap(splitSessions);
}

/** Two events with one id and start would overwrite each other in a calendar, so the later one's id says how it differs. */
function keepApart(groups: RowGroup[]): void {
  const uses = new Map<string, number>();
  for (const group of groups) {
    const [{ draft, eventRow }] = group;
    // An entry of JSON or YAML is kept apart as in the event file.
    if (draft.editionId ?? (eventRow.row.given && !eventRow.values.repeats)) continue;
    // Without a date, the time is no part of an edition's id.
    const times = draft.startDate ? group.flatMap((row) => row.draft.startTime ?? []).sort() : [];
    const use = (id: string): number => {
      const key = JSON.stringify([id, draft.previousStartDate ?? draft.startDate, times[0]]);
      return uses.set(key, (uses.get(key) ?? 0) + 1).get(key) ?? 0;
    };
    const { name = '', city, location, competition, team } = eventRow.values;
    const id = draft.id ?? slugOf(name);
    if (use(id) === 1) continue;
    const venue = eventRow.table.byField.get('location')?.[0]?.isNoPartOfIds ? undefined : location;
    const difference = [competition, team, city ?? venue].filter(Boolean).join(' ');
    const marked = difference ? `${id}-${slugOf(difference.slice(0, 80))}` : id;
    const count = difference ? use(marked) : use(`${id}\n`) + 1;
    draft.id = count > 1 ? `${marked}-${count}` : marked;
  }
}

export function groupRows(rows: DraftedRow[]): RowGroup[] {
  const groups = gatherDays(rows).flatMap(splitEvents);
  keepApart(groups);
  return groups;
}
