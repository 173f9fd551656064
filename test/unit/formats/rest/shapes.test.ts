import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openSource } from '../../../../src/sources/open-source.js';
import { readListing } from '../../../../src/sources/read-listing.js';
import { readPages } from '../../../../src/sources/read-pages.js';

const readJson = (json, options) => readListing({ bytes: Buffer.from(JSON.stringify(json)) }, options);
const entry = { id: 1, href: '/events/1', title: 'Gala', date: '2091-06-13' };

async function only(json, options) {
  const { events, problems } = await readJson(json, options);
  assert.deepEqual(problems, []);
  assert.equal(events.length, 1);
  return events[0];
}
const eventWith = (fields) => only([{ ...entry, ...fields }]);
const raceWith = async (fields) => (await eventWith({ races: [fields] })).races[0];

test('the usual envelopes give the same event', async () => {
  const { href, ...unlinked } = entry;
  for (const json of [
    entry,
    { data: entry },
    [entry],
    { title: 'Season', href: '/events', events: [entry] },
    { count: 1, next: null, results: [unlinked] },
    { data: { items: [entry] }, links: {} },
    { href: '/events', races: [entry] },
    { _links: {}, _embedded: { events: [{ ...unlinked, _links: { self: { href } } }] } },
    [{ ...unlinked, links: [{ rel: 'self', href }] }],
    { meetings: [entry], links: { next: null } },
  ]) {
    assert.deepEqual(await only(json), { id: '1', editionId: '2091-06-13', name: 'Gala', startDate: '2091-06-13' });
  }
  assert.deepEqual((await readJson({ results: [], next: null })).events, []);
});

test('an event file is not taken for an API, unless its races are links', async () => {
  assert.equal((await readJson([{ name: 'Gala', links: ['https://x.example/'] }])).format, 'json');
  assert.equal((await readJson([{ name: 'Gala', races: [{ href: '/races/1' }] }])).format, 'rest');
});

test('our own names are read too', async () => {
  const own = {
    name: { en: 'Gala', fr: 'Fête' },
    startDate: '2091-06-13',
    location: { en: 'Quay', fr: 'Quai' },
    city: { en: 'Ghent' },
    timeZone: 'Europe/Brussels',
    countryIso: 'BE',
    lonlat: [3.7, 51],
    soldOut: true,
    organizer: { name: 'Club', email: 'a@b.example' },
    contacts: [{ name: 'Desk', role: 'Entries' }],
    races: [{ id: 'r', raceName: 'Ten', distanceKm: 10, participant: 'solo' }],
  };
  assert.deepEqual(await only([{ ...own, id: 1, href: '/1' }]), await only([{ ...own, id: 1 }]));
});

test('laps are given only for a whole number of circuits', async () => {
  for (const [distance, circuit, laps] of [
    [84, 8.4, 10],
    ['100', '33,3', 3],
    [8, 8, 1],
    [50, 8.4],
    [3, 8],
    [10, 0],
  ]) {
    const race = await raceWith({ course: { distance_km: distance, circuit: { distance_km: circuit } } });
    assert.deepEqual([race.laps, race.distanceKm, typeof race.circuitKm], [laps, Number(distance), 'number']);
  }
});

test('a distance counts only with its unit, and a route only as a link', async () => {
  assert.equal((await raceWith({ distance: 5000 })).distanceKm, undefined);
  assert.equal((await raceWith({ distance: 5000, distance_unit: 'm' })).distanceKm, 5);
  assert.equal((await raceWith({ distance: '10 km' })).distanceKm, 10);
  assert.equal((await raceWith({ course: { route: 'Twice round the park' } })).courseUrl, undefined);
  assert.equal((await raceWith({ course: { route: { href: '/r.gpx' } } })).courseUrl, '/r.gpx');
});

test("a race's start is its moment, its time or its place, and leaves its id as it is", async () => {
  const plain = { id: '1-2091-06-13-5', distanceKm: 5, distanceType: '_5k' };
  for (const [fields, expected] of [
    [{ start: '2091-06-14T09:00' }, { startDate: '2091-06-14', startTime: '09:00' }],
    [{ starts_at: '2091-06-13T09:00:00+02:00' }, { startDate: '2091-06-13', startTime: '09:00' }],
    [{ start: '9.30' }, { startTime: '09:30' }],
    [{ start: 'Pier 4' }, { location: 'Pier 4' }],
    [{ start: 2, date: '2091-06-14' }, { startDate: '2091-06-14' }],
  ])
    assert.deepEqual(await raceWith({ distance_km: 5, ...fields }), { ...plain, ...expected });
  const { problems } = await readJson([{ ...entry, races: [{ start: '31 Feb 2091' }] }]);
  assert.match(problems[0].message, /"31 Feb 2091" is not a date/);
});

test("beside a date, an event's start may be its time or its place", async () => {
  const [timed, placed] = [await eventWith({ start: '09:00' }), await eventWith({ start: 'Town Hall' })];
  assert.deepEqual([timed.startDate, timed.startTime], ['2091-06-13', '09:00']);
  assert.deepEqual([placed.startDate, placed.location], ['2091-06-13', 'Town Hall']);
});

test('an entry with a course and no races is one race', async () => {
  const { races } = await eventWith({ course: { distance_km: 10 }, handicapped: 'yes' });
  assert.deepEqual(races, [{ id: '1-2091-06-13-10', distanceKm: 10, distanceType: '_10k', handicapped: true }]);
});

test('a poster is an address or an embedded image, and never a script', async () => {
  const png = 'iVBORw0KGgoAAAANSUhEUg==';
  for (const poster of [png, `data:image/png;base64,${png}`, { content_type: 'image/png', data: png }]) {
    assert.equal((await eventWith({ media: { poster } })).image, `data:image/png;base64,${png}`);
  }
  assert.equal((await eventWith({ media: { poster: { href: 'https://x.example/p' } } })).image, 'https://x.example/p');
  for (const poster of ['javascript:alert(1)', 'data:text/html;base64,PHNjcmlwdD4=']) {
    const { events, problems } = await readJson([{ ...entry, media: { poster } }]);
    assert.deepEqual([events[0].image, problems.length], [undefined, 1]);
  }
});

test('a venue gives the place, and a status only what matters to a runner', async () => {
  const venue = {
    name: 'Quay',
    address: { street: '1 Quay Road', city: 'Cork', country: 'ie' },
    geo: { lat: '51.9', lng: -8.47 },
  };
  const { location, address, city, countryIso, lonlat, editionStatus } = await eventWith({
    venue,
    status: 'published',
  });
  assert.deepEqual(
    [location, address, city, countryIso, lonlat, editionStatus],
    ['Quay', '1 Quay Road', 'Cork', 'IE', [-8.47, 51.9], undefined],
  );
  for (const said of [{ is_cancelled: true }, { status: 'Cancelled.' }, { status: { name: 'abgesagt' } }]) {
    assert.equal((await eventWith(said)).editionStatus, 'canceled');
  }
  assert.equal((await eventWith({ status: 'not cancelled', cancelled: 'no' })).editionStatus, undefined);
});

test('an entry that is only a link is reported, and the rest show', async () => {
  const { events, problems } = await readJson([{ href: '/events/2' }, entry]);
  assert.equal(events.length, 1);
  assert.deepEqual([problems[0].where, /embed/.test(problems[0].message)], ['events[0]', true]);
});

test('a list that goes on, with no address for the rest, says so', async () => {
  for (const paging of [{ next: 2 }, { meta: { next_cursor: 'abc' } }]) {
    const { events, problems } = await readPages({
      bytes: Buffer.from(JSON.stringify({ events: [entry], ...paging })),
    });
    assert.deepEqual([events.length, problems.map(({ code }) => code)], [1, ['cut-short']]);
  }
});

const foreign = {
  payload: {
    rows: [
      {
        ref: 'A7',
        label: { de: 'Seelauf', en: 'Lake Run' },
        when: [{ day: '13.06.2091', at: '9:30' }],
        where: { site: 'Lido', point: [8.5, 47.2], north: 47.2, east: 8.5 },
        'host.mail': 'info@lake.example',
        tags: [{ text: 'Road' }, { text: 'Family' }],
        heats: [
          { caption: 'Long', length: { km: '21,1' }, up: 120 },
          { caption: 'Short', length: { km: 5 } },
        ],
      },
    ],
  },
};
const fields = {
  events: 'payload.rows',
  id: 'ref',
  'name.de': 'label.de',
  'name.en': 'label.en',
  startDate: 'when[0].day',
  start_time: 'when.0.at',
  location: 'where.site',
  lonlat: 'where.point',
  'organizer.email': 'host.mail',
  categories: 'tags[].text',
  races: 'heats',
  'races.raceName': 'caption',
  'races.distanceKm': 'length.km',
  'races.elevationGain': 'up',
};

test('fields maps JSON of any shape', async () => {
  const event = await only(foreign, { fields });
  assert.deepEqual(event, {
    id: 'A7',
    editionId: '2091-06-13T09:30',
    name: { de: 'Seelauf', en: 'Lake Run' },
    startDate: '2091-06-13',
    startTime: '09:30',
    location: 'Lido',
    lonlat: [8.5, 47.2],
    organizer: { email: 'info@lake.example' },
    categories: ['Road', 'Family'],
    races: [
      {
        id: 'A7-2091-06-13T09:30-long',
        raceName: 'Long',
        distanceKm: 21.1,
        distanceType: 'half_marathon',
        activities: [{ elevationGain: 120 }],
      },
      { id: 'A7-2091-06-13T09:30-short', raceName: 'Short', distanceKm: 5, distanceType: '_5k' },
    ],
  });
  const rest = Object.fromEntries(Object.entries(fields).filter(([name]) => !/^(lonlat|races|events)$/.test(name)));
  const otherwise = { ...rest, lat: 'where.north', lon: 'where.east', 'races.distanceKm': 'heats[].length.km' };
  assert.deepEqual(await only(foreign, { fields: { ...otherwise, events: fields.events } }), event);
  assert.deepEqual((await openSource(foreign.payload.rows, { fields: otherwise }).search()).data, [event]);
});

test('fields gives a flat entry its races, and reads a list that is keyed by id', async () => {
  const { id, races } = await only(
    { all: { k1: { n: 'Gala', date: '2091-06-13', km: [5, 10] } } },
    { fields: { events: 'all', name: 'n', distanceKm: 'km' } },
  );
  assert.deepEqual([id, races.map(({ distanceKm }) => distanceKm)], ['k1', [5, 10]]);
});

test('a mistake in fields is named', async () => {
  const failsWith = (changes, message) =>
    assert.rejects(readJson(foreign, { fields: { ...fields, ...changes } }), { message });
  await failsWith({ datum: 'when' }, /"datum" is not a field/);
  await failsWith({ name: 3 }, /path of "name"/);
  await failsWith({ events: 'rows' }, /"rows".*payload/);
  await assert.rejects(readJson([{ what: 'Gala' }], { fields: { name: 'wat' } }), {
    code: 'no-events',
    message: /"wat".*what/,
  });
  const { problems } = await readJson(foreign, {
    fields: { ...fields, city: 'constructor.name', 'races.laps': 'rounds' },
  });
  assert.deepEqual(
    problems.map(({ code, where }) => `${code} ${where}`),
    ['unused-path fields.city', 'unused-path fields.races.laps'],
  );
});

test('no field, however odd or deep its value, causes a stray error', async () => {
  const names =
    'title id date races course circuit venue address club contacts name email role media poster links _embedded status categories distance route next'.split(
      ' ',
    );
  const deep = '['.repeat(5000) + ']'.repeat(5000);
  for (const value of ['null', '7', '"x"', '{"toString":1}', '[null,[{}]]', deep]) {
    const odd = `{${names.map((name) => `"${name}":${value === deep && name !== 'name' ? null : value}`).join()}}`;
    const entries = names.flatMap((name) =>
      [value, odd].map((inner) => `{"href":"/1","title":"Gala","${name}":${inner}}`),
    );
    const { events, complete } = await readListing({ bytes: Buffer.from(`[${entries.join()}]`) });
    assert.ok(events.length);
    for (const event of events) await complete(event);
  }
});
