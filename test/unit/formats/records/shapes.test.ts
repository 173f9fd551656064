import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openSource } from '../../../../src/index.js';
import { lines, placed, read } from './reading.js';

const QUAY = { title: 'Quay Dash', date: '2027-03-06', start: '09:30' };
const MOOR = { title: 'Moor Loop', date: '2027-04-17' };
const BOTH = ['2027-03-06 09:30 Quay Dash', '2027-04-17 Moor Loop'];

for (const [shape, json] of Object.entries({
  'a deep list': { asOf: '2026-12-01', club: { name: 'Valley', diary: [QUAY, MOOR] } },
  'a list beside a name and a season': { name: 'Valley', season: { from: '2027-01-01' }, races: [QUAY, MOOR] },
  'a list with a version of its own': { version: '2.4', events: [QUAY, MOOR] },
  'wrapped entries': { races: [{ race: QUAY }, { race: MOOR }] },
  'entries in an unknown wrapper': [{ wedstrijdje: QUAY }, { wedstrijdje: MOOR }],
  'GraphQL edges': { data: { all: { edges: [{ node: QUAY }, { node: MOOR }] } } },
  'entries under ids': { k1: QUAY, k2: MOOR },
  'entries under days': { '2027-03-06': [{ title: 'Quay Dash', time: '9.30am' }], '2027-04-17': 'Moor Loop' },
  'entries under years and months': {
    2027: { März: [{ tag: 6, titel: 'Quay Dash', zeit: '9:30' }], April: [{ tag: 17, titel: 'Moor Loop' }] },
  },
  'entries under their names': {
    'Quay Dash': { date: '2027-03-06', time: '09:30' },
    'Moor Loop': { date: '2027-04-17' },
  },
  'two lists': { upcoming: [QUAY], past: [MOOR] },
  'keys that differ between entries': [QUAY, { name: 'Moor Loop', start_date: '17 April 2027' }],
  'nested keys': [
    { name: { text: 'Quay Dash' }, start: { local: '2027-03-06T09:30:00' } },
    { name: { text: 'Moor Loop' }, start: { year: 2027, month: 4, day: 17 } },
  ],
  'a season above days without a year': {
    season: '2026/27',
    games: [
      { ...QUAY, date: '6 March' },
      { ...MOOR, date: '17 April' },
    ],
  },
  'an object under keys such as event_1, beside dated facts': {
    meta: { title: 'Programme', first: '2027-01-01' },
    events: { evt_1: QUAY, evt_2: MOOR },
  },
  'an inner object with a season': {
    liste: {
      sesong: '2027',
      loep: [
        { ...QUAY, date: '6. mars' },
        { ...MOOR, date: '17. april' },
      ],
    },
  },
  'lines of text': { fixtures: ['6 March 2027 9:30 - Quay Dash', '17 April 2027: Moor Loop'] },
  rows: {
    values: [
      ['Date', 'Time', 'Race'],
      ['6 Mar 2027', '9:30', 'Quay Dash'],
      ['17 Apr 2027', null, 'Moor Loop'],
    ],
  },
})) {
  test(`the events are found in ${shape}, with no problem`, async () => {
    const listing = await read(json);
    assert.deepEqual([lines(listing), listing.problems], [BOTH, []]);
  });
}

test('keys and values are understood as in the same sheet', async () => {
  const entry = {
    Fecha: '6 de marzo de 2027',
    Carrera: 'Vuelta &amp; Monte',
    Distancia: '10 km',
    Precio: '12 €',
    Nivel: 'Oro',
  };
  const sheet = await read(`${Object.keys(entry).join('\t')}\n${Object.values(entry).join('\t')}`);
  assert.equal(sheet.events[0].name, 'Vuelta & Monte');
  assert.deepEqual((await read([entry])).events, sheet.events);
});

test('matches take the day and the name of their round, and a round with none is no event', async () => {
  const listing = await read({
    name: 'Coast League',
    rounds: [
      {
        name: 'Week 1',
        date: '2027-03-06',
        games: [{ home: 'Ayr', away: 'Oban', time: '14:00', score: { ft: [2, 1] } }],
      },
      { name: 'Week 2', games: [{ date: '2027-03-13', teams: [{ side: 'away', name: 'Ayr' }, { name: 'Wick' }] }] },
      { date: '2027-03-20', games: [] },
    ],
  });
  assert.deepEqual(lines(listing), ['2027-03-06 14:00 Ayr v Oban', '2027-03-13 Wick v Ayr']);
  const [{ score, details }] = listing.events;
  assert.deepEqual(
    [listing.name, score, details, listing.problems],
    ['Coast League', '2–1', [{ label: 'Round', text: 'Week 1' }], []],
  );
});

test('an event keeps its races, its days and the fields of the event file', async () => {
  const { events } = await read([
    {
      ...QUAY,
      courses: [
        { name: 'Long', km: 12 },
        { name: 'Short', km: 5, start: '11:00' },
      ],
    },
    { title: 'Track', dates: ['2027-03-02', '2027-03-09'], tickets: [{ name: 'Early', date: '2027-01-01' }] },
    {
      name: { en: 'Half', de: 'Halb' },
      date: '2027-05-01',
      place: 'Lido',
      priority: 1,
      races: [{ title: 'H', distanceKm: '21,1' }],
    },
  ]);
  assert.deepEqual(
    events.map(({ startDate }) => startDate),
    ['2027-03-06', '2027-03-02', '2027-03-09', '2027-05-01'],
  );
  assert.deepEqual(
    events[0].races.map(({ raceName, distanceKm, startTime }) => [raceName, distanceKm, startTime]),
    [
      ['Long', 12, '09:30'],
      ['Short', 5, '11:00'],
    ],
  );
  const { name, location, priority, races } = events[3];
  assert.deepEqual(
    [name, location, priority, races[0].id],
    [{ en: 'Half', de: 'Halb' }, 'Lido', 1, 'half-2027-05-01-h'],
  );
});

test('a timetable by day gives the races of its event', async () => {
  const { events, problems } = await read({
    quay: {
      name: 'Quay Weekend',
      days: { '2027-03-06': { Juniors: '10:00', Seniors: '11:00' }, '2027-03-07': { Relay: '09:00' } },
    },
    moor: { name: 'Moor Day', days: { '2027-04-17': { Long: Date.UTC(2027, 3, 17, 8) / 1000 } } },
  });
  assert.deepEqual([lines({ events }), problems], [['2027-03-06 10:00 Quay Weekend', '2027-04-17 08:00 Moor Day'], []]);
  assert.deepEqual(
    events[0].races.map(({ raceName }) => raceName),
    ['Juniors', 'Seniors', 'Relay'],
  );
});

test('an entry without a date is to be announced, and one without anything is reported', async () => {
  const listed = await read({ races: [QUAY, { title: 'AGM' }, null] });
  assert.deepEqual([lines(listed), placed(listed)], [[BOTH[0], 'TBA AGM'], ['invalid-row at races[2]']]);
  assert.deepEqual(lines(await read({ a1: QUAY, a2: { title: 'AGM' } })), [BOTH[0], 'TBA AGM']);
  assert.deepEqual(placed(await read({ races: [{ title: 'AGM', km: 5 }] })), ['no-dates at events']);
});

test('other lists are left and named, and # chooses one', async () => {
  const json = { fixtures: [QUAY], news: [MOOR], drafts: [MOOR] };
  const listing = await read(json);
  assert.deepEqual(
    [lines(listing), placed(listing)],
    [[BOTH[0]], ['list-not-read at news', 'list-not-read at drafts']],
  );
  assert.deepEqual(lines(await read(json, {}, 'club.json#news')), [BOTH[1]]);
  assert.deepEqual(lines(await read(json, {}, 'club.json#v2')), [BOTH[0]]);
});

test('an unknown key is a detail, one for programs is reported, and withhold silences both', async () => {
  const json = [{ ...QUAY, age_group: 'U12', gameId: 4, colour: 'red', author: { email: 'pat@club.example' } }];
  const listing = await read(json);
  assert.deepEqual(listing.events[0].details, [{ label: 'Age group', text: 'U12' }]);
  assert.match(listing.problems[0].message, /ignored: colour, author\.email\./);
  assert.equal(listing.understood['Fields ignored'], 'gameId, colour, author.email');
  const quiet = await read(json, { withhold: ['Age group', 'colour', 'email'] });
  assert.deepEqual([quiet.events[0].details, quiet.problems, quiet.withheld.length], [undefined, [], 3]);
});

test('a draft is held back, even where its key is withheld', async () => {
  for (const options of [{}, { withhold: ['draft'] }]) {
    assert.deepEqual(lines(await read([QUAY, { ...MOOR, draft: true }], options)), [BOTH[0]]);
  }
});

test('a declared event file ignores and reports other keys, and obeys withhold', async () => {
  const events = [
    { name: 'A &amp; B', startDate: '2027-03-06', city: 'Ayr', notes: 'Ours', races: [{ raceName: 'R', cutOff: 3 }] },
  ];
  const listing = await read({ version: 1, events }, { withhold: ['city'] });
  const [{ name, city, description, details }] = listing.events;
  assert.deepEqual([name, city, description, details], ['A &amp; B', undefined, undefined, undefined]);
  assert.match(listing.problems[0].message, /ignored: notes, races\.cutOff/);
});

test('ids are those of the event file, or of an API', async () => {
  const ids = async (json) => (await read(json)).events.map(({ id, editionId }) => `${id} ${editionId}`);
  const at = { title: 'Swim', date: '2027-03-06T09:00' };
  assert.deepEqual(await ids([{ ...at, uuid: 'u', slug: 's', summary: 'Lanes' }]), ['swim 2027-03-06T09:00']);
  assert.deepEqual(await ids({ items: [{ ...at, uuid: 'u' }] }), ['u 2027-03-06T09:00']);
  assert.deepEqual(await ids([{ ...at, id: 7, editionId: 'spring' }]), ['7 spring']);
  assert.deepEqual(await ids([at, { ...at, venue: 'Lido' }, { ...at, date: '2027-03-06' }]), [
    'swim 2027-03-06T09:00',
    'swim 2027-03-06T09:00-lido',
    'swim 2027-03-06',
  ]);
});

test('the dates of other programs mean what they mean there', async () => {
  const { events } = await read([
    { title: 'Open day', start: '2027-03-06T07:30:00', allDay: true },
    { title: 'Post', date: '2026-11-01 10:00:00', start_date: '2027-03-07 09:00:00' },
    { title: 'Stored', date: { seconds: Date.UTC(2027, 2, 8, 15) / 1000, nanoseconds: 0 } },
    { kind: 'calendar#event', summary: 'Camp', start: { date: '2027-03-09' }, end: { date: '2027-03-11' } },
  ]);
  assert.deepEqual(lines({ events }), [
    '2027-03-06 Open day',
    '2027-03-07 09:00 Post',
    '2027-03-08 15:00 Stored',
    '2027-03-09 Camp',
  ]);
  assert.equal(events[3].endDate, '2027-03-10');
});

for (const repeat of [
  { start: '2027-03-02T19:00', rrule: 'FREQ=WEEKLY;COUNT=2' },
  { start: '2027-03-02T19:00', recurrence: ['RRULE:FREQ=WEEKLY;COUNT=3', 'EXDATE:20270316T190000'] },
  { rrule: 'DTSTART:20270302T190000\nRRULE:FREQ=WEEKLY;COUNT=2' },
  {
    rrule: { freq: 'weekly', byweekday: ['tu'], dtstart: '2027-03-02T19:00:00', until: '2027-03-16' },
    exdate: ['2027-03-16'],
  },
  { daysOfWeek: [2], startTime: '19:00', startRecur: '2027-03-01', endRecur: '2027-03-16' },
]) {
  test(`${JSON.stringify(repeat)} is two Tuesdays`, async () => {
    const criteria = { dateRange: { dateFrom: '2027-01-01', dateTo: '2027-12-31' } };
    const { data, problems } = await openSource([{ title: 'Track', ...repeat }]).search({ criteria });
    assert.deepEqual([lines({ events: data }), problems], [['2027-03-02 19:00 Track', '2027-03-09 19:00 Track'], []]);
  });
}

test('where the only list with dates is named like news, the error says how to read it', async () => {
  const json = { pageProps: { posts: [{ title: 'Flower Cat', date: '2031-05-28' }] } };
  await assert.rejects(read(json), { message: /end the file's address with #pageProps\.posts/ });
  assert.deepEqual(lines(await read(json, {}, 'a.json#pageProps.posts')), ['2031-05-28 Flower Cat']);
});

test('a tournament of several days is the event, unless its games have days or times of their own', async () => {
  const season = (game) => [{ name: 'Coast Cup', date: 'July 26-27 2031', location: 'Ashby', games: [game] }];
  const listing = await read(season({ opponent: 'Bexley', score: '13-9' }));
  assert.deepEqual([lines(listing), placed(listing)], [['2031-07-26 Coast Cup'], ['ignored-field at fields']]);
  assert.deepEqual(lines(await read(season({ opponent: 'Bexley', date: '2031-07-27' }))), ['2031-07-27 v Bexley']);
});

test('two teams may be known by their ids, and any that have no name are reported', async () => {
  const match = (...teams) => [{ title: 'Final', date: '2031-03-08', teams }];
  const [event] = (await read(match({ id: 'Ashby', goals: 2 }, { id: 'Bexley', goals: 1 }))).events;
  assert.deepEqual([event.name, event.score], ['Final: Ashby v Bexley', '2–1']);
  assert.deepEqual(placed(await read(match({ code: 'A' }, { code: 'B' }))), ['ignored-field at fields']);
});

test('allDay counts inside the object of a date', async () => {
  const listing = await read([{ title: 'Gala', date: { start: '2031-03-08T17:00', allDay: true } }]);
  assert.deepEqual([lines(listing), placed(listing)], [['2031-03-08 Gala'], []]);
});
