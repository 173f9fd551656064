// Dates that are not alone in one cell.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { MAX_DATES_IN_WORDS } from '../../../../src/model/limits.js';
import { summarise } from './summary.js';

const datedBy = (date) => summarise(['Date;Event', `${date};A`]);

test('a list of days gives an event on each, and days that follow each other are one', async () => {
  for (const date of ['5 & 19 April 2031', 'April 5, 19, 2031', '5.4.2031, 19.4.2031', '5 avril et 19 avril 2031'])
    assert.deepEqual((await datedBy(date)).lines, ['2031-04-05 A', '2031-04-19 A'], date);
  assert.deepEqual((await datedBy('28 December and 4 January 2031')).lines, ['2030-12-28 A', '2031-01-04 A']);
  for (const date of ['4, 5 and 6 April 2031', '4-5-6 / ABR / 2031'])
    assert.deepEqual((await datedBy(date)).lines, ['2031-04-04..2031-04-06 A'], date);
});

test('a span may have dashes within its days', async () => {
  for (const date of [
    '5-Apr-2031 - 6-Apr-2031',
    '5-Apr - 6-Apr-2031',
    'Apr-5 - Apr-6-2031',
    '2031-04-05 - 6 April 2031',
  ])
    assert.deepEqual((await datedBy(date)).lines, ['2031-04-05..2031-04-06 A'], date);
});

test('past the limit, a list of days is a bad date', async () => {
  const rows = Array.from({ length: MAX_DATES_IN_WORDS / 2 + 1 }, (_, index) => `5 & 19 April 2031;R${index}`);
  const { events, codes } = await summarise(['Date;Event', ...rows]);
  assert.deepEqual([events.length, codes], [MAX_DATES_IN_WORDS, ['bad-date']]);
});

test('a date among other words is read, shown whole and reported', async () => {
  for (const date of [
    '14 April 2031, time TBC',
    '14 April 2031 - evening',
    '14 April 2031 (rain date 21 April)',
    'Easter Monday 14 April 2031',
    'Round 2: 14 April 2031',
  ]) {
    const { lines, events, said } = await datedBy(date);
    assert.deepEqual([lines, events[0].details], [['2031-04-14 A'], [{ label: 'Date', text: date }]], date);
    assert.match(said, /is read as .*14 April 2031, and shown whole/);
  }
});

test('words that leave the day open, and a mistyped span, give no date', async () => {
  for (const date of [
    'before 14 April 2031',
    '14 April 2031 or 21 April 2031',
    '4-11-18 April 2031',
    '32 March - 2 April 2031',
    '14 April - 35 April 2031',
  ]) {
    const { lines, codes } = await datedBy(date);
    assert.deepEqual([lines, codes], [[], ['bad-date']], date);
  }
});

for (const [way, content] of Object.entries({
  'in columns for the weekday, the day and the month': [
    'Programme 2031',
    'Sat,8,March,Quiz',
    'Sat,15,March,Talk',
    'Sat,5,April,AGM',
  ],
  'under a month that is written once': ['Programme 2031', 'March,8th,Quiz', ',15th,Talk', 'April,5th,AGM'],
  'as three numbers': ['2031,3,8,Quiz', '2031,3,15,Talk', '2031,4,5,AGM'],
  'before the names': '<table><tr><td>8 March 2031 - Quiz<tr><td>15 March 2031: Talk<tr><td>5 April 2031 AGM</table>',
  'after the names': ['Event,Leader', 'Quiz (8 March 2031),A', 'Talk - 15 March 2031,B', '"AGM, 5 April 2031",C'],
  'in JSON that is saved by columns': '{"date":["2031-03-08","2031-03-15","2031-04-05"],"title":["Quiz","Talk","AGM"]}',
  'in columns with numbered rows':
    '{"date":{"0":"2031-03-08","1":"2031-03-15","2":"2031-04-05"},"title":{"0":"Quiz","1":"Talk","2":"AGM"}}',
})) {
  test(`dates are found ${way}`, async () => {
    assert.deepEqual((await summarise(content)).lines, ['2031-03-08 Quiz', '2031-03-15 Talk', '2031-04-05 AGM']);
  });
}

test('options for other columns leave a date’s parts joined', async () => {
  const rows = ['Programme 2031', '8,March,Hall,Quiz,4711', '15,March,Lido,Talk,4712'];
  const { lines, events } = await summarise(rows, { columns: { name: 4, location: 3 }, withhold: ['5'] });
  assert.deepEqual([lines, events[0].details], [['2031-03-08 Quiz @ Hall', '2031-03-15 Talk @ Lido'], undefined]);
});

test('a programme that writes each day once has its other times on that day, with a problem', async () => {
  const { lines, codes } = await summarise([
    'Date,Time,Event',
    '2031-03-08,10:00,A',
    ',12:00,B',
    '2031-03-09,10:00,C',
    ',14:00,D',
  ]);
  assert.deepEqual(lines, ['2031-03-08 10:00 A', '2031-03-08 12:00 B', '2031-03-09 10:00 C', '2031-03-09 14:00 D']);
  assert.deepEqual(codes, ['assumed-date']);
});

test('the row that heads the dates is the header, however many undated rows follow it', async () => {
  const { lines } = await summarise(['date,billing', 'maybe,Quiz', 'later,Talk', '2031-03-08,AGM']);
  assert.deepEqual(lines, ['2031-03-08 AGM']);
});

test('a day with no events is no heading, in a list that writes each day at its first', async () => {
  const { lines } = await summarise([
    'When,Time,Event',
    '3 March 2031,10:00,A',
    ',11:00,B',
    ',12:00,C',
    '4 March 2031',
    '5 March 2031,10:00,D',
    ',11:00,E',
    ',12:00,F',
  ]);
  assert.deepEqual(
    lines.map((line) => line.slice(8, 10)),
    ['03', '03', '03', '05', '05', '05'],
  );
});
