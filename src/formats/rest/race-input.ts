import { numberOf } from '../loose-values.js';
import { readNumber } from '../text/numbers.js';
import { mapped, type Fields, type Input } from './fields.js';
import type { Resource } from './resource.js';
import { startOf } from './start.js';
import { idOf, labelsOf, ownFields, statusOf, titleOf } from './values.js';

export const RACE_RELATIONS = ['races', 'race'];
const DISTANCE = ['distance_km', 'length_km', 'km'];
const METRES = ['distance_m', 'distance_metres', 'distance_meters', 'length_m'];
const ROUTE = ['course_url', 'route_url', 'gpx_url', 'gpx', 'geojson_url'];

/** Published lengths are rounded: 100 km on a circuit of 33.3 km is three laps. */
const LAP_TOLERANCE = 0.02;

/** A link carries a few of its resource's fields, so it is followed unless those that the card shows are there. */
export const isWholeRace = (race: Resource): boolean =>
  race.has('course', 'activities') || (race.has(...DISTANCE, ...METRES) && race.has('categories'));

/** Whether an entry that lists no races has the fields of one. */
export const describesRace = (entry: Resource): boolean =>
  entry.has(...DISTANCE, ...METRES, ...ROUTE, 'distance', 'circuit', 'handicapped') ||
  entry.related('course').some((course) => course.href ?? course.has(...DISTANCE, ...METRES));

function lapsOf(distanceKm: unknown, circuitKm: unknown): number | undefined {
  const laps = numberOf(distanceKm) / numberOf(circuitKm);
  return laps > 0.5 && Math.abs(laps - Math.round(laps)) <= LAP_TOLERANCE ? Math.round(laps) : undefined;
}

/** What is no number is left for the reader of distances, which knows `5000 m` and reports the rest. */
function inKm(metres: unknown): unknown {
  if (Array.isArray(metres)) return metres.map((each: unknown) => (Array.isArray(each) ? each : inKm(each)));
  const number = typeof metres === 'string' ? readNumber(metres.trim(), 'thousands') : metres;
  return typeof number === 'number' ? number / 1000 : metres;
}

const kmOf = (holder: Resource): unknown => holder.value(...DISTANCE) ?? inKm(holder.value(...METRES));

/** A bare `distance` counts only where its unit is given. */
function distanceOf(holder: Resource | undefined): Input {
  const distance = holder?.value('distance');
  const distanceUnit = holder?.value('distance_unit', 'unit');
  if (distanceUnit) return { distance, distanceUnit };
  const [, number, unit] = (typeof distance === 'string' && /^\s*([\d.]+) ?([a-z]+)\s*$/i.exec(distance)) || [];
  return unit ? { distance: number, distanceUnit: unit } : {};
}

/** `isEvent` where the entry is its own only race, and so lends it neither its name nor its id. */
export function raceInput(race: Resource, fields: Fields, isEvent: boolean): Input {
  const [course] = race.all(['course'], (course) => course.has(...DISTANCE) && course.has('circuit'));
  const holders = course ? [race, course] : [race];
  const first = <T>(read: (holder: Resource) => T | undefined): T | undefined =>
    holders.map(read).find((found) => found !== undefined);
  const circuit = first((holder) => holder.all(['circuit'], (circuit) => circuit.has(...DISTANCE))[0]);
  const routes = circuit ? [...holders, circuit] : holders;

  const activity = Object.entries({
    ...distanceOf(holders.find((holder) => holder.has('distance'))),
    elevationGain: first((holder) => holder.value('elevation_gain', 'elevation_gain_m', 'climb_m', 'ascent_m')),
    terrain: first((holder) => labelsOf(holder, 'terrain')),
    ...mapped(race, fields.activity),
  }).filter(([, value]) => value !== undefined);

  const { place, ...start } = startOf(race, true);
  const identity = isEvent
    ? {}
    : ownFields(race, {
        // Races are often numbered within their event, and only the address tells two first races apart.
        id: idOf(race.href) ?? race.value('id'),
        raceName: race.value('race_name') ?? titleOf(race),
        ...start,
        location: race.related('venue', 'location').map(titleOf)[0] ?? place,
        editionStatus: statusOf(race),
        categories: labelsOf(race, 'categories', 'category'),
        tags: labelsOf(race, 'tags'),
        registrationUrl: race.address('registration_url', 'entry_url'),
      });
  const { distanceM, ...owners } = mapped(race, fields.race);
  // V8 is slow to define fields that follow a spread.
  const input: Input = Object.assign(
    identity,
    {
      handicapped: race.value('handicapped', 'is_handicapped', 'handicap'),
      distanceKm: first(kmOf),
      circuitKm: (circuit && kmOf(circuit)) ?? first((holder) => holder.value('circuit_km')),
      laps: first((holder) => holder.value('laps')),
      courseUrl: routes.map((holder) => holder.address(...ROUTE) ?? routeOf(holder)).find(Boolean),
      activities: race.value('activities') ?? (activity.length ? [Object.fromEntries(activity)] : undefined),
    },
    owners,
    distanceM === undefined ? {} : { distanceKm: inKm(distanceM) },
  );
  input.laps ??= lapsOf(input.distanceKm, input.circuitKm);
  return input;
}

/** A `route` may be words ("Two laps of the park"), so only a link counts. */
const routeOf = (holder: Resource): string | undefined =>
  holder
    .related('route')
    .map((route) => route.address(...ROUTE, 'url') ?? route.href)
    .find(Boolean) ?? /^\S+\.(gpx|geojson)$/i.exec(holder.address('route') ?? '')?.[0];
