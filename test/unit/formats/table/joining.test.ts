import assert from 'node:assert/strict';
import { test } from 'node:test';
import { toCsv } from '../../../../src/formats/table/write.js';
import { readTable } from './sheets.js';

/** Each row is on one day, which is put before it. */
const eventsOf = async (header, ...rows) =>
  (await readTable([`Date,${header}`, ...rows.map((row) => `2027-06-13,${row}`)].join('\n'), { includePrivate: true }))
    .events;
const detailsOf = ({ details = [] }) => details.map(({ label, text }) => `${label}: ${text}`).join('; ');

test('one name in two towns or at two venues is two events, and the first keeps its id', async () => {
  for (const place of ['Town', 'Venue']) {
    const events = await eventsOf(`Name,${place},Distance`, 'Fun Run,Hull,5k', 'Fun Run,Hull,10k', 'Fun Run,York,5k');
    assert.deepEqual(
      events.map(({ id, races }) => [id, races.length]),
      [
        ['fun-run', 2],
        ['fun-run-york', 1],
      ],
    );
  }
  assert.equal((await eventsOf('Name,Town,Distance', 'Fun Run,Hull,5k', 'Fun Run,York,10k')).length, 2);
});

test('the named races of one event may start in different towns', async () => {
  const [event, other] = await eventsOf('Event,Race,Town', 'Coast Day,Marathon,Whitby', 'Coast Day,10K,Filey');
  assert.deepEqual([event.races.map(({ city }) => city), other], [['Whitby', 'Filey'], undefined]);
});

test('sessions are events, and the starts of age groups are races', async () => {
  const spans = async (...rows) =>
    (await eventsOf(...rows)).map(({ startTime, endTime = '' }) => `${startTime}-${endTime}`);
  assert.deepEqual(await spans('Event,Start', 'Swim,09:00', 'Swim,17:00'), ['09:00-', '17:00-']);
  assert.deepEqual(await spans('Event,Start,Finish,Category', 'Swim,18:00,19:00,Junior', 'Swim,19:00,20:00,Adult'), [
    '18:00-19:00',
    '19:00-20:00',
  ]);
  const [{ races }] = await eventsOf('Event,Start,Category', 'League,11:00,U13', 'League,13:00,Senior');
  assert.deepEqual(
    races.map(({ startTime, categories }) => [startTime, categories]),
    [
      ['11:00', ['U13']],
      ['13:00', ['Senior']],
    ],
  );
});

const FESTIVAL = [
  'Event,Race,Start,Wave,Limit,Parking,Notes,Status',
  'Moor Day,50K,07:00,,10h,Field,Full kit,Cancelled',
  'Moor Day,Half,09:30,Blue,4h,Field,,',
  'Moor Day,Half,09:00,Red,4h,Field,,',
  'Moor Day,5K,11:00,Open,,Field,Dogs welcome,',
];

test('a race keeps its own cells, and two starts of one race are its waves', async () => {
  const [event] = await eventsOf(...FESTIVAL);
  assert.deepEqual([detailsOf(event), event.description], ['Parking: Field', undefined]);
  assert.deepEqual(
    event.races.map((race) => [race.raceName, race.startTime, detailsOf(race), race.description]),
    [
      ['50K', '07:00', 'Limit: 10h', 'Full kit'],
      ['Half', '09:00', 'Limit: 4h', undefined],
      ['5K', '11:00', 'Wave: Open', 'Dogs welcome'],
    ],
  );
  assert.deepEqual(event.races[1].waves, [
    { name: 'Red', startTime: '09:00' },
    { name: 'Blue', startTime: '09:30' },
  ]);
  assert.deepEqual((await readTable(await toCsv([event]))).events, [event]);
});

test('a cancelled race does not set the start, and changes nobody’s calendar entry', async () => {
  const [event] = await eventsOf(...FESTIVAL);
  const [planned] = await eventsOf(...FESTIVAL.map((row) => row.replace('Cancelled', '')));
  assert.deepEqual([event.startTime, event.editionStatus, planned.startTime], ['09:00', undefined, '07:00']);
  assert.equal(event.editionId, planned.editionId);
});

test('a cell that a race has no field for becomes its detail', async () => {
  const [event] = await eventsOf(
    'Event,Race,Start,Finish,Website,Organiser',
    'Moor Day,10K,09:00,12:00,a.example/10,Valley AC',
    'Moor Day,5K,09:30,10:30,a.example/5,Hill AC',
  );
  assert.deepEqual([event.url, event.endTime, detailsOf(event.races[0])], ['https://a.example/10', '12:00', '']);
  assert.equal(detailsOf(event.races[1]), 'Website: https://a.example/5; Organiser: Hill AC; Finish: 10:30');
});

test('under a merged name, what only the first row says is the event’s', async () => {
  const [event] = await eventsOf('Event,Race,Parking,Notes', 'Moor Day,10K,Field,Cash only', ',5K,,');
  assert.deepEqual([detailsOf(event), event.description], ['Parking: Field', 'Cash only']);
});

test('a private row lends its event nothing', async () => {
  const [{ races, ...event }] = await eventsOf(
    'Event,Race,Start,Venue,Notes,Category,Code,Private',
    'Moor Day,Secret Mile,06:00,Secret Gate,Secret note,Secret,Secret 1,yes',
    'Moor Day,5K,09:30,,,,,',
  );
  assert.doesNotMatch(JSON.stringify([event, races[1]]), /secret|06:00/i);
  assert.deepEqual([races[0].private, races[0].location, event.private], [true, 'Secret Gate', undefined]);
});

test('two sessions of one name with no date yet have ids of their own', async () => {
  const { events } = await readTable('Date,Event,Time\nTBC,Judo,18:00\nTBC,Judo,19:00');
  assert.deepEqual(
    events.map(({ id }) => id),
    ['judo', 'judo-2'],
  );
});
