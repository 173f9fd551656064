import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { toICalendar } from '../../../../src/formats/ical/write/to-icalendar.js';
import { delimited, readTable } from './sheets.js';

const [SATURDAY, WEDNESDAY] = ['2027-06-12', '2027-06-16'];

async function read(cells) {
  const row = { Date: SATURDAY, Event: 'Hill Dash', ...cells };
  const { events, problems } = await readTable(delimited([Object.keys(row), Object.values(row)]));
  return { ...events[0], messages: problems.map(({ message }) => message).join('\n') };
}

const hoursOf = ({ startTime, endTime, endDate, timeZone, messages }) =>
  [startTime, endTime, endDate, timeZone, messages].filter(Boolean).join(' ');

async function expectHours(cases) {
  for (const [cells, expected] of cases) assert.equal(hoursOf(await read(cells)), expected, JSON.stringify(cells));
}

describe('a start and an end', () => {
  test('say in which half of the day the other is', () =>
    expectHours([
      [{ Time: '6pm-7.45' }, '18:00 19:45'],
      [{ Time: '11-3' }, '11:00 15:00'],
      [{ Time: '9-5pm' }, '09:00 17:00'],
      [{ Time: '午後7時-9時' }, '19:00 21:00'],
      [{ Start: '9.30', Finish: '1.15' }, '09:30 13:15'],
      [{ Start: '12.30', Finish: '2.30' }, '12:30 14:30'],
      [{ Start: '10:30:00', Finish: '1:00:00' }, '10:30 13:00'],
      [{ Date: WEDNESDAY, Start: '6.30', Finish: '9pm' }, '18:30 21:00'],
      [{ Date: WEDNESDAY, Time: '8-4' }, '08:00 16:00'],
      [{ Start: '2', Finish: '4pm' }, '14:00 16:00'],
      [{ Date: '12 June 2027 7pm-8.30' }, '19:00 20:30'],
    ]));

  test('run into the next day only where no other reading fits', () =>
    expectHours([
      [{ Time: '21:00-1:00' }, '21:00 01:00 2027-06-13'],
      [{ Time: '9-1am' }, '21:00 01:00 2027-06-13'],
      [{ Time: '8pm-12am' }, '20:00 00:00 2027-06-13'],
      [{ Time: '6am-2am' }, '06:00 02:00 2027-06-13'],
      [{ Time: '22h - 1h30' }, '22:00 01:30 2027-06-13'],
      [{ Time: '9pm-12' }, '21:00 00:00 2027-06-13'],
      [{ Start: '22:00', Finish: '24:00' }, '22:00 00:00 2027-06-13'],
      [{ Start: '10:00', Finish: '04:00' }, '10:00 04:00 2027-06-13'],
      [{ Time: '18-7 Uhr' }, '18:00 07:00 2027-06-13'],
      [{ Time: '14:00', 'End date': '2027-06-13', 'End time': '9:00' }, '14:00 09:00 2027-06-13'],
      [{ Date: '12 June 2027 10:00 - 13 June 2027 16:00' }, '10:00 16:00 2027-06-13'],
    ]));

  test('on different clocks are reported', async () => {
    assert.match(hoursOf(await read({ Time: '18:00-7:00' })), /^18:00 19:00 .* taken to end at 19:00\./);
  });

  test('are reported where midday is written as 12am, or a length as an end', async () => {
    for (const [Time, hours] of [
      ['11:30-12:30am', '11:30 12:30'],
      ['10am-12am', '10:00 12:00'],
      ['18:00 - 1h', '18:00 19:00'],
      ['18:00 - 1h30', '18:00 19:30'],
    ])
      assert.match(hoursOf(await read({ Time })), new RegExp(`^${hours} ".*" under "Time" is taken to end at`), Time);
  });

  test('may be a start and a duration', () =>
    expectHours([
      [{ Time: '18:00', Duration: '90' }, '18:00 19:30'],
      [{ Time: '18:00', Dauer: '1,5 Std.' }, '18:00 19:30'],
      [{ Time: '18:00', 'Duration (hours)': '24' }, '18:00 18:00 2027-06-13'],
      [{ Time: '18:00', Duration: '2' }, '18:00'],
      [{ Time: '18:00-19:00', Duration: '2h' }, '18:00 19:00'],
    ]));
});

test('an early hour that may be the evening is reported', async () => {
  const weekday = await read({ Date: WEDNESDAY, Time: '6.45' });
  assert.equal(weekday.startTime, '06:45');
  assert.match(weekday.messages, /"6.45" under "Time" is read as 06:45, in the morning\. Is it 6\.45pm\?/);
  assert.match((await read({ Event: 'Awards Night', Time: '7.30' })).messages, /7\.30pm\?/);
  assert.match((await read({ Date: '16 June 2027 6:45' })).messages, /under "Date" .* 6\.45pm\?/);
  await expectHours([
    [{ Time: '6.45' }, '06:45'],
    ...['06:45', '6.45am', '6h45', '6:45 Uhr'].map((Time) => [{ Date: WEDNESDAY, Time }, '06:45']),
    [{ Date: WEDNESDAY, Time: '9.30' }, '09:30'],
  ]);
});

describe('a time among words', () => {
  test('gives the start, and is kept', async () => {
    const starts = {
      '8.30am (sign on) 9.30am start': '09:30',
      '10am (registration from 9am)': '10:00',
      'Meet 6.15, off at 6.30pm': '18:30',
      'Seniors 11:15, Juniors 10:30': '10:30',
      '7 for 7.30pm': '19:00',
      '7pm till late': '19:00',
      '5k 10.00 / 10k 10.30': '10:00',
      'Treff 9:30 Uhr / Start 10 Uhr': '10:00',
      'accueil 8h, départ 9h30': '09:30',
      '受付8:30 スタート10:00': '10:00',
    };
    for (const [Start, time] of Object.entries(starts)) {
      const { startTime, timeText, details, messages } = await read({ Start });
      assert.deepEqual([startTime, timeText, details, messages], [time, Start, [{ label: 'Start', text: Start }], '']);
    }
  });

  test('that gives none is kept and reported', async () => {
    for (const Time of ['after the prizes', 'until 5pm', '£5.50 on the day', '2-4']) {
      const { startTime, timeText, messages } = await read({ Time });
      assert.deepEqual([startTime, timeText], [undefined, Time]);
      assert.match(messages, /shown as text/);
    }
  });

  test('reaches the calendar file', async () => {
    const event = await read({ Time: 'after the prizes' });
    assert.match(await toICalendar([event]), /DESCRIPTION:after the prizes/);
  });
});

test('a status may stand in the place of the time', async () => {
  for (const [Time, status, time] of [
    ['CANCELLED', 'canceled'],
    ['verschoben', 'postponed'],
    ['10:00 - cancelled', 'canceled', '10:00'],
  ]) {
    const { editionStatus, startTime, timeText, messages } = await read({ Time });
    assert.deepEqual([editionStatus, startTime, timeText, messages], [status, time, undefined, '']);
  }
});

test('a date that was moved keeps the identity of its former one', async () => {
  // prettier-ignore
  for (const Date of [
    '16 June 2027 (was 9 June)', '9 June 2027, moved to 16 June', '9 June 2027 → 16 June 2027', '16.06.2027 (statt 09.06.2027)',
    '09.06.2027 verlegt auf 16.06.2027', '16 juin 2027 (au lieu du 9 juin)', '2027年6月16日（変更前：6月9日）',
  ]) {
    const { startDate, previousStartDate, editionId, messages } = await read({ Date, Time: '19:00' });
    assert.deepEqual([startDate, previousStartDate, editionId, messages], [WEDNESDAY, '2027-06-09', '2027-06-09T19:00', ''], Date);
  }
});

test('timestamps as programs write them', () =>
  expectHours([
    [{ Date: '2027-06-12 07:00:00 -0400' }, '07:00 -04:00'],
    [{ Date: 'Sat Jun 12 2027 17:00:00 GMT+0200 (Central European Summer Time)' }, '17:00 +02:00'],
    [{ Date: '2027-06-12T17:00:00+02:00[Europe/Paris]' }, '17:00 +02:00'],
    [{ Date: String(Date.UTC(2027, 5, 12, 17) / 1000) }, '17:00 UTC'],
    [{ Date: String(Date.UTC(2027, 5, 12, 17)) }, '17:00 UTC'],
    [{ Date: '2027-06-12T17:00:00Z', 'Time zone': 'Europe/Paris' }, '19:00 Europe/Paris'],
    [{ Date: '2027-06-12T17:00:00+02:00', 'End date': '2027-06-12T17:00:00Z' }, '17:00 19:00 +02:00'],
    [{ Date: '2027-06-12T07:30:00', 'All day': 'true' }, ''],
  ]));

test('an all-day timestamp that may be the next midnight is reported, unless a zone settles it', async () => {
  const cells = { Date: '2027-06-11T22:00:00Z', 'All day': 'true' };
  assert.match((await read(cells)).messages, /all of 2027-06-11, but may be the next day's midnight/);
  const { startDate, messages } = await read({ ...cells, 'Time zone': 'Europe/Oslo' });
  assert.deepEqual([startDate, messages], [SATURDAY, '']);
});

describe('a year that is inferred', () => {
  const NIGHTS = 'Date,Event\nThu 8 Oct,A\nThu 14 Oct,B\nThu 5 Nov,C\nThu 7 Jan,D';

  test('from weekdays is said once, and one wrong weekday costs no row', async (t) => {
    t.mock.timers.enable({ apis: ['Date'], now: Date.UTC(2026, 8, 1) });
    const { events, problems } = await readTable(NIGHTS);
    assert.deepEqual(
      events.map(({ startDate }) => startDate),
      ['2026-10-08', '2026-10-14', '2026-11-05', '2027-01-07'],
    );
    assert.deepEqual(
      problems.map(({ code, where }) => `${code} ${where}`),
      ['inferred-year row 2', 'wrong-weekday row 3'],
    );
    assert.match(problems[0].message, /fit 2026 and 2027.* same weekday in 2020/);
    assert.match(problems[1].message, /a Wednesday and not a Thursday/);
  });

  test('is no guess under a title or an option', async () => {
    for (const { problems } of [
      await readTable(`Winter 2026/27\n${NIGHTS}`),
      await readTable(NIGHTS, { year: 2026 }),
    ]) {
      assert.deepEqual(
        problems.map(({ code }) => code),
        ['wrong-weekday'],
      );
    }
  });

  test("from the file's name is said too", async () => {
    const readAt = (name) => readTable('Date,Event\n8 Oct,A\n7 Jan,B', {}, `https://club.example/2019/${name}`);
    const { events, problems } = await readAt('fixtures_2026-27.csv');
    assert.deepEqual(
      events.map(({ startDate }) => startDate),
      ['2026-10-08', '2027-01-07'],
    );
    assert.match(problems[0].message, /2026 is taken from the file's name/);
    for (const name of ['fixtures.csv', 'export-2026-09-01.csv'])
      await assert.rejects(readAt(name), { code: 'missing-year' });
  });
});
