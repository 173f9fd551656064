// Timetables that are lists, or nearly so.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readWordFiles } from '../../../../scripts/words/read-word-files.js';
import { summarise } from './summary.js';

const WEEK = ['Mon 17:00-18:00 Juniors', 'Mon 19:00-20:00 Seniors', 'Fri 17:00-18:00 Juniors'];
const table = (...rows) => `<table>${rows.map((row) => `<tr><td>${row.replaceAll(',', '<td>')}`).join('')}</table>`;

for (const [layout, content] of Object.entries({
  'weekdays as headings': ['Monday', '17:00-18:00,Juniors', '19:00-20:00,Seniors', 'Fridays:', '17:00-18:00,Juniors'],
  'a table under each weekday': `<h3>Montag</h3>${table('Zeit,Gruppe', '17-18 Uhr,Juniors', '19-20 Uhr,Seniors')}<h3>Freitag</h3>${table('Zeit,Gruppe', '17-18 Uhr,Juniors')}`,
  'merged weekdays': ['Day,Time,Group', 'Monday,5-6pm,Juniors', ',7-8pm,Seniors', 'Friday,5-6pm,Juniors'],
  'merged groups': ['Group,Day,Time', 'Juniors,Monday,5-6pm', ',Friday,5-6pm', 'Seniors,Monday,7-8pm'],
  'a line in a cell for each session': [
    'Day,Time,Group',
    'Monday,"5-6pm\n7-8pm","Juniors\nSeniors"',
    'Friday,5-6pm,Juniors',
  ],
  'a column for each session': [
    'Group,First,Second',
    'Juniors,Mon 17:00-18:00,Fri 17:00-18:00',
    'Seniors,Mon 19:00-20:00,',
  ],
  'strokes between the sessions': ['Group,Hours', 'Juniors,Lundi 17h-18h / Vendredi 17h-18h', 'Seniors,Lundi 19h-20h'],
  'a day and a time for each session': ['Group,Day,Time,Day,Time', 'Juniors,Mon,5-6pm,Fri,5-6pm', 'Seniors,Mon,7-8pm'],
  'a column for each of two weekdays': ['Group,Monday,Friday', 'Juniors,5-6pm,5-6pm', 'Seniors,7-8pm,'],
  'two tables that are headed differently':
    table('Day,Time,Squad', 'Monday,5-6pm,Juniors', 'Monday,7-8pm,Seniors') +
    table('Day,Session,Time', 'Friday,Juniors,5-6pm'),
  'hours under keys for moments': JSON.stringify([
    { title: 'Juniors', weekday: 'Monday', starts_at: '17:00', ends_at: '18:00' },
    { title: 'Seniors', weekday: 'Monday', starts_at: '19:00', ends_at: '20:00' },
    { title: 'Juniors', weekday: 'Friday', starts_at: '17:00', ends_at: '18:00' },
  ]),
  'a weekday and hours in one value': JSON.stringify({
    teams: [
      { name: 'Juniors', training: ['Mo 17:00-18:00', 'Fr 17:00-18:00'] },
      { name: 'Seniors', time: 'Mo 19:00-20:00' },
    ],
  }),
  'a list under "schedule"': JSON.stringify([
    { name: 'Juniors', schedule: ['Monday 5-6pm', 'Friday 5-6pm'] },
    { name: 'Seniors', schedule: ['Monday 7-8pm'] },
  ]),
  'keys for weekdays that may be empty': JSON.stringify([
    { name: 'Juniors', mon: '17:00-18:00', fri: '17:00-18:00' },
    { name: 'Seniors', mon: '19:00-20:00', fri: '' },
  ]),
})) {
  test(`a timetable with ${layout} has a series for each session`, async () => {
    assert.deepEqual((await summarise(content)).lines.sort(), [...WEEK].sort());
  });
}

test('a blank that is taken from the row above is reported', async () => {
  assert.match(
    (await summarise(['Day,Time,Event', 'Monday,5pm,A', ',7pm,B'])).said,
    /A blank under "Day" is taken for the same as above/,
  );
});

test('a weekday alone in a column of weekdays is a free day, and no heading', async () => {
  const { lines } = await summarise(['Day,Time,Event', 'Monday,5pm,A', 'Tuesday', 'Friday,7pm,B']);
  assert.deepEqual(lines, ['Mon 17:00 A', 'Fri 19:00 B']);
});

test('a session without a name takes its category or its heading, and keeps the id of its place', async () => {
  assert.deepEqual((await summarise(['Jour;Heure;Catégorie;Lieu', 'Lundi;18h;Minimes;Stade'])).lines, [
    'Mon 18:00 Minimes @ Stade [Minimes]',
  ]);
  const under = (heading) => `<h3>${heading}</h3>${table('Day,Time,Venue', 'Monday,6pm,Lido')}`;
  assert.deepEqual((await summarise(under('Masters'))).lines, ['Mon 18:00 Masters @ Lido']);
  assert.deepEqual((await summarise(under('Winter'))).lines, ['Mon 18:00 Lido @ Lido']);
  assert.equal((await summarise(under('Masters'))).series[0].first.id, 'lido');
});

test('the headings between a grid’s hours are its halls, and an ordinal in a name is no hour', async () => {
  const { lines } = await summarise([
    'Nordhalle',
    'Zeit;Montag;Mittwoch;Freitag',
    '17:00-18:00;Turnen 2.-3. Klasse;;',
    'Südhalle',
    '17:00-18:00;;Judo;',
  ]);
  assert.deepEqual(lines, ['Mon 17:00-18:00 Turnen 2.-3. Klasse @ Nordhalle', 'Wed 17:00-18:00 Judo @ Südhalle']);
});

test('a term may be a span in one cell', async () => {
  const { series } = await summarise(['Event,Day,Time,Dates', 'Judo,Tue,6-7pm,1 March - 20 March 2031']);
  assert.deepEqual(
    series[0].occurrences('2031-01-01', '2031-12-31').events.map(({ startDate }) => startDate),
    ['2031-03-04', '2031-03-11', '2031-03-18'],
  );
});

test('a postcode is no date, and a start with words after it no score', async () => {
  for (const heading of ['Zip', 'PLZ'])
    assert.deepEqual((await summarise([`Event,Weekday,Time,${heading}`, 'Run,Monday,6pm,40219'])).lines, [
      'Mon 18:00 Run',
    ]);
  assert.deepEqual((await summarise(['Montag,18:00 Uhr - 45min,Anfänger', 'Freitag,18:00 Uhr - offen,Profis'])).lines, [
    'Mon 18:00 Anfänger',
    'Fri 18:00 Profis',
  ]);
});

test('a grid’s weekdays give its language away', async () => {
  for (const {
    intl: [tag],
  } of readWordFiles()) {
    const names = [3, 4, 5].map((day) =>
      new Date(Date.UTC(2031, 2, day)).toLocaleDateString(tag, { weekday: 'long', timeZone: 'UTC' }),
    );
    const { lines } = await summarise([`;${names.join(';')}`, '18:00;Judo;;Aikido']);
    assert.deepEqual(lines, ['Mon 18:00 Judo', 'Wed 18:00 Aikido'], tag);
  }
});

test('a date among a timetable’s notes does not make its sessions single events', async () => {
  const { lines } = await summarise([
    'Day,Time,Class,Notes',
    'Monday,6pm,Judo,Restart: 8 September 2031',
    'Friday,6pm,Yoga,Restart: 12 September 2031',
  ]);
  assert.deepEqual(lines, ['Mon 18:00 Judo', 'Fri 18:00 Yoga']);
});

test('a private session lends its name to no other', async () => {
  const { lines } = await summarise([
    'Event,Day,Time,Private',
    'Trials,Monday,6pm,yes',
    ',Friday,6pm,',
    'Judo,Friday,7pm,',
  ]);
  assert.ok(lines.includes('Fri 19:00 Judo') && !lines.includes('Fri 18:00 Trials'), String(lines));
});
