import { METRES_PER_FOOT } from '../../model/distances.js';
import type { Activity, Race } from '../../model/event.js';
import { distancesInTitle, readDistance } from '../text/distances.js';
import { readNumber } from '../text/numbers.js';
import { plainWords } from '../text/plain.js';
import { oneLine } from './cell-text.js';
import { courseTypeOf, participationOf, profileOf, sportOf, terrainOf } from './cell-words.js';
import { cachedPerColumn, type Column } from './column.js';
import { measured, racesInColumn, type Measured } from './row-distances.js';
import type { RowReader } from './row-reader.js';

export type RaceDraft = Partial<Race>;

const LEGS: Record<string, string[] | undefined> = {
  triathlon: ['swim', 'cycling', 'run'],
  duathlon: ['run', 'cycling', 'run'],
};

/** `['5K', '10K']`, as Python and JSON write a list into a cell. */
const PROGRAMS_LIST = /^\[(['"].*['"])?\]$/;

export const listIn = (text: string): string[] =>
  oneLine(text.replaceAll('\n', ',').replace(PROGRAMS_LIST, (list) => list.replace(/[[\]'"]/g, '')))
    .split(/[,;|、]/)
    .map((item) => item.trim())
    .filter(Boolean);

/** Metres, from `450`, `1,200 m`, `1500ft` or `D+ 450`. */
function readClimb(text: string, unit: Column['unit']): number | undefined {
  const [, digits = '', written] =
    /^(?:d\+|[+~]|c\.|ca\.?|approx\.?|about)? ?([\d.,' e+]*\d) ?(m|hm|metres|meters|м|ft|feet|')?\.? ?(?:d?\+)?$/.exec(
      plainWords(text.slice(0, 40)),
    ) ?? [];
  const amount = readNumber(digits, /^\d{3}/.test(digits) ? 'decimal' : 'thousands');
  const isFeet = written ? /^[f']/.test(written) : unit === 'ft';
  return amount !== undefined && isFeet ? Math.round(amount * METRES_PER_FOOT * 10) / 10 : amount;
}

/** `750m / 20km / 5km` in a triathlon is one race of three legs. */
function asLegs(races: Measured[], sport: string | undefined, name: string): Activity[] | undefined {
  if (races.length < 2) return undefined;
  const named = races.map(({ raceName }) => raceName?.split(' ').map(sportOf).find(Boolean));
  const isMultisport =
    named.every(Boolean) && new Set(named).size > 1 && (named.includes('swim') || named.length === 3);
  const usual =
    races.length === 3 ? LEGS[sport ?? /triathlon|duathlon/i.exec(name)?.[0].toLowerCase() ?? ''] : undefined;
  const [first = 0, second = 0, third = 0] = races.map(({ distanceKm }) => distanceKm);
  const sports = isMultisport ? named : second > first && second > third ? usual : undefined;
  return (
    sports &&
    races.map(({ distanceKm, written }, index) => ({ order: index + 1, sport: sports[index], distanceKm, ...written }))
  );
}

/** One value for each race, where the cell lists as many as there are races. */
function climbsOf(reader: RowReader, field: 'elevationGain' | 'elevationDrop', count: number): (number | undefined)[] {
  const climbs = reader.read(field, (text, { unit }) => {
    const shared = /(?:ft|feet)$/i.test(text) ? 'ft' : unit;
    const parts = text.split(/[/;|\n]|, /).map((part) => readClimb(part.trim(), shared));
    const [first = NaN, second = NaN] = parts;
    // `457m / 1499ft` is one climb.
    if (count === 1 && parts.length === 2 && Math.abs(first - second) < first / 25) return [first];
    return parts.length === count && !parts.includes(undefined) ? parts : undefined;
  });
  return climbs ?? [];
}

const terrainsIn = cachedPerColumn((text, { isSure, alsoField }): string[] | undefined => {
  const whole = terrainOf(text);
  const parts = listIn(text.replace(/[/&+]| and /g, ','));
  // Under "Terrain", a word that we do not know is a terrain too, but a sentence is none.
  const codes = whole
    ? [whole]
    : parts.map(
        (part) => terrainOf(part) ?? (isSure && !alsoField && /^\S{1,20}( \S{1,20})?$/.test(part) ? part : undefined),
      );
  return codes.every((code) => code !== undefined) ? codes : undefined;
});

/** The climb and the terrain of a triathlon are those of its longest leg. */
function withCourse(legs: Activity[], course: Activity): Activity[] {
  const longest = Math.max(...legs.map(({ distanceKm = 0 }) => distanceKm));
  return legs.map((leg) => (leg.distanceKm === longest ? { ...leg, ...course } : leg));
}

const hasValue = (record: object): boolean => Object.values(record).some((value) => value !== undefined);

/** The races of one row: one for each distance, or one that holds what else the row says of its course. */
export function racesOf(reader: RowReader, sport: string | undefined): RaceDraft[] {
  const { name = '', raceId: id } = reader.values;
  const raceName = reader.values.raceName && oneLine(reader.values.raceName);
  let races: Measured[] = reader.columnsOf('distance').flatMap((column) => racesInColumn(reader, column));
  if (raceName && !reader.values.distance) {
    const named = readDistance(raceName);
    const distances = /\p{L}/u.test(raceName) ? (named ? [named] : distancesInTitle(raceName)) : [];
    races = distances.map((distance) => measured(distance, reader));
  }
  const legs = asLegs(races, sport, name);
  if (legs || !races.length) races = [{}];

  const terrain = reader.read('terrain', terrainsIn);
  const environment = reader.read('environment', listIn);
  const courseProfile = reader.read('courseProfile', profileOf);
  const courseType = reader.read('courseType', courseTypeOf);
  const participant = reader.read('participant', participationOf);
  const courseUrl = reader.link('courseUrl');
  const gains = climbsOf(reader, 'elevationGain', races.length);
  const drops = climbsOf(reader, 'elevationDrop', races.length);
  return races
    .map(({ distanceKm, raceName: ownName, written }, index): RaceDraft => {
      const course: Activity = {
        ...written,
        terrain,
        environment,
        courseProfile,
        courseType,
        elevationGain: gains[index],
        elevationDrop: drops[index],
      };
      const activities = legs
        ? withCourse(legs, course)
        : hasValue(course)
          ? [Object.assign(course, { distanceKm })]
          : undefined;
      return { id, raceName: raceName ?? ownName, distanceKm, participant, courseUrl, activities };
    })
    .filter(hasValue);
}
