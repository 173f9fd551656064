import { isRecord } from '../../model/field-readers.js';
import { mapped, type Fields, type Input } from './fields.js';
import { resourcesAt } from './paths.js';
import { describesRace, isWholeRace, RACE_RELATIONS, raceInput } from './race-input.js';
import type { Resource } from './resource.js';
import { startOf } from './start.js';
import { idOf, labelsOf, ownFields, statusOf, titleOf } from './values.js';

const CLUB_RELATIONS = ['club', 'clubs', 'organising_club', 'organizing_club'];
const ORGANISER_RELATIONS = ['organised_by', 'organized_by', 'organiser', 'organizer', 'promoter'];
const CONTACT_RELATIONS = ['contacts', 'contact'];
const PHONE = ['phone', 'telephone', 'tel', 'mobile'];
const LATITUDE = ['lat', 'latitude'];
const LONGITUDE = ['lon', 'lng', 'longitude'];

/** How the common image formats begin in Base64. */
const IMAGE_SIGNATURES = { '/9j/': 'jpeg', iVBORw0KGgo: 'png', R0lGOD: 'gif', UklGR: 'webp' };

const isScalar = (value: unknown): boolean => value !== undefined && typeof value !== 'object';

function contactOf(party: Resource): Input {
  const [person] = party.related('person');
  const holders = person ? [party, person.value('email', ...PHONE) ? person : person.full()] : [party];
  const first = (read: (holder: Resource) => unknown): unknown => holders.map(read).find(isScalar);
  return {
    name: first((holder) => holder.value('name', 'title')),
    email: first((holder) => holder.value('email')),
    phone: first((holder) => holder.value(...PHONE)),
    url: party.address('website', 'homepage', 'url'),
    role: first((holder) => holder.value('role')),
  };
}

const contactsOf = (holder: Resource): Input[] =>
  holder
    .all(CONTACT_RELATIONS, (contact) => contact.has('email', ...PHONE))
    .map(contactOf)
    .filter(({ name, email, phone }) => name ?? email ?? phone);

function organisersOf(event: Resource): Input {
  const isWhole = (party: Resource): boolean => party.has(...CONTACT_RELATIONS, ...CLUB_RELATIONS);
  const organisers = event.all(ORGANISER_RELATIONS, isWhole);
  const clubs = [...organisers, event].flatMap((holder) => holder.all(CLUB_RELATIONS, isWhole));
  const [organizer, ...others] = [...clubs, ...organisers].map(contactOf).filter(({ name }) => name);
  const contacts = [
    ...[event, ...organisers, ...clubs].flatMap(contactsOf),
    ...others.filter(({ name }) => name !== organizer?.name),
  ];
  // A club may be reached twice: as a field and as a link.
  return { organizer, contacts: [...new Map(contacts.map((contact) => [JSON.stringify(contact), contact])).values()] };
}

function positionOf(holder: Resource): unknown {
  const [lon, lat] = [holder.value(...LONGITUDE), holder.value(...LATITUDE)];
  return lon === undefined || lat === undefined ? holder.value('lonlat') : [lon, lat];
}

function placeOf(event: Resource, startsAt?: string): Input {
  const [venue] = event.all(['venue', 'location', 'place'], (place) => positionOf(place) !== undefined);
  const places = [event, ...(venue ? [venue] : [])];
  const holders = [...places, ...places.flatMap((place) => place.related('address'))];
  const first = (...names: string[]): unknown => holders.map((holder) => holder.value(...names)).find(isScalar);
  const country = first('country_iso', 'country_code', 'country');
  const location = event.value('location');
  const isTranslated = isRecord(location) && Object.keys(location).every((key) => /^(?!id)[a-z]{2}([-_]|$)/.test(key));
  return {
    location: titleOf(venue) ?? (isTranslated ? location : startsAt),
    address: first('address', 'street'),
    city: first('city', 'town') ?? event.value('city'),
    region1: first('region1', 'region', 'county'),
    countryIso: typeof country === 'string' && country.trim().length === 2 ? country : undefined,
    lonlat: [...holders, ...places.flatMap((place) => place.related('position', 'geo', 'coordinates'))]
      .map(positionOf)
      .find(Boolean),
  };
}

function embeddedImage(value: unknown): string | undefined {
  const data = isRecord(value) ? (value.data ?? value.base64 ?? value.content) : value;
  if (typeof data !== 'string') return undefined;
  const base64 = data.trim().replace(/^data:[^,]*;base64,/i, '');
  const type = Object.entries(IMAGE_SIGNATURES).find(([signature]) => base64.startsWith(signature))?.[1];
  return type && `data:image/${type};base64,${base64.replace(/\s/g, '')}`;
}

function posterOf(event: Resource): string | undefined {
  const media = event.related('media', 'images');
  const posterIn = (holder: Resource, ...names: string[]): string | undefined =>
    embeddedImage(holder.value(...names)) ?? holder.address(...names);
  return [...media, event]
    .map((holder) => posterIn(holder, 'poster', 'poster_url', 'image', 'image_url'))
    .find(Boolean);
}

function racesOf(event: Resource, fields: Fields): Input[] {
  // In `{ race: { name } }` with the name there, the race only wraps the event.
  const wrapper = fields.event.find(({ field }) => field === 'name')?.paths[0]?.[0];
  const relation = fields.races?.slice(-1) ?? RACE_RELATIONS.filter((name) => name === 'races' || name !== wrapper);
  const races = /^\d+$/.test(relation[0] ?? '')
    ? resourcesAt(event, fields.races ?? [])
    : resourcesAt(event, fields.races?.slice(0, -1) ?? []).flatMap((holder) => holder.all(relation, isWholeRace));
  if (races.length) return races.map((race) => raceInput(race, fields, false));
  if (!describesRace(event) && (fields.races || !(fields.race.length + fields.activity.length))) return [];
  const race = raceInput(event, fields, true);
  if (Array.isArray(race.distanceKm)) return race.distanceKm.map((distanceKm: unknown) => ({ ...race, distanceKm }));
  return Object.values(race).some((value) => value !== undefined) ? [race] : [];
}

function mappedEvent(event: Resource, fields: Fields): Input {
  const { lat, lon, ...owners } = mapped(event, fields.event);
  return lat === undefined || lon === undefined ? owners : { lonlat: [lon, lat], ...owners };
}

/** Only what the owner's `fields` say of an entry. */
export function ownersInput(event: Resource, fields: Fields): Input {
  const races = fields.races || fields.race.length || fields.activity.length ? racesOf(event, fields) : [];
  return { ...mappedEvent(event, fields), ...(races.length > 0 && { races }) };
}

/** An entry in our names: first by the names that such APIs commonly use, then by the owner's paths. */
export function eventInput(event: Resource, fields: Fields): Input {
  const races = racesOf(event, fields);
  const description = event.value('description', 'summary', 'notes');
  const { place, ...start } = startOf(event);
  return ownFields(event, {
    id: event.value('id', 'uuid') ?? idOf(event.href),
    name: titleOf(event),
    description: isRecord(description) && 'rendered' in description ? description.rendered : description,
    ...start,
    endDate: event.value('end_date', 'ends_at', 'end_at', 'end'),
    endTime: event.value('end_time'),
    editionStatus: statusOf(event),
    sport: labelsOf(event, 'sport', 'discipline')?.[0],
    categories: labelsOf(event, 'categories', 'category'),
    url: event.address('website', 'html_url', 'web_url', 'event_page_url', 'url', 'link'),
    registrationUrl: event.address('registration_url', 'entry_url', 'checkout_url', 'registration'),
    registrationCloses: event.value('registration_closes', 'entries_close', 'closing_date'),
    image: posterOf(event),
    // In another API this is an object or a rank of its own.
    details: Array.isArray(event.value('details')) ? event.value('details') : undefined,
    ...placeOf(event, place),
    ...organisersOf(event),
    races: races.length ? races : undefined,
    ...mappedEvent(event, fields),
  });
}
