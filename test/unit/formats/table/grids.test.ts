// Tables with several events in a row: a week's timetable, and a card with a column for each team.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { MAX_TIMETABLE_LENGTH } from '../../../../src/model/limits.js';
import { delimited, readTable, workbook } from './sheets.js';

const WEEKDAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];

/** Each session of one week in March 2031. */
async function weekOf(content, options, url) {
  const { events, series = [] } = await readTable(content, { year: 2031, ...options }, url);
  const sessions = series.flatMap((one) => one.occurrences('2031-03-03', '2031-03-09').events);
  return [...events, ...sessions]
    .sort((a, b) => `${a.startDate}${a.startTime}`.localeCompare(`${b.startDate}${b.startTime}`))
    .map(({ startDate, startTime, endTime, name, description }) =>
      [WEEKDAYS[new Date(startDate).getUTCDay()], startTime, endTime, name, description].filter(Boolean).join(' '),
    );
}

const page = (rows) =>
  `<h2>Training</h2><table>${rows.map((row) => `<tr>${row.map((cell) => `<td>${cell.replaceAll('\n', '<br>')}</td>`).join('')}</tr>`).join('')}</table>`;

describe('a timetable', () => {
  const WEEK = [
    'Mon 17:00 18:00 Juniors',
    'Mon 19:00 20:30 Seniors',
    'Wed 17:00 18:00 Juniors',
    'Fri 19:00 20:30 Seniors',
  ];
  // prettier-ignore
  const LAYOUTS = {
    'weekdays across and hours down': [['Time', 'Monday', 'Tuesday', 'Wednesday', 'Friday'], ['17:00-18:00', 'Juniors', '-', 'Juniors', ''], ['19:00-20:30', 'Seniors', '', '', 'Seniors']],
    'weekdays across and groups down': [['', 'Mo', 'Mi', 'Fr'], ['Juniors', '17:00 - 18:00 Uhr', '17-18 Uhr', ''], ['Seniors', '19.00-20.30', 'frei', '19:00 bis 20:30']],
    'weekdays across and all in the cells': [['lundi', 'mercredi', 'vendredi'], ['17h-18h Juniors\n19h-20h30 Seniors', 'Juniors\n17h à 18h', 'Seniors (19h00-20h30)']],
    'weekdays across and ticks below them': [['Group', 'Mon', 'Wed', 'Fri', 'Time'], ['Juniors', 'x', 'x', '', '5-6pm'], ['Seniors', '✓', 'no', 'yes', '7-8.30pm']],
    'weekdays down and hours across': [['Day', '5-6pm', '7-8.30pm'], ['Mon', 'Juniors', 'Seniors'], ['Wed', 'Juniors', ''], ['Fri', '', 'Seniors']],
    'weekdays down and groups across': [['Día', 'Juniors', 'Seniors'], ['lunes', '17:00-18:00', '19:00-20:30'], ['miércoles', '17:00-18:00', ''], ['viernes', '', '19:00-20:30']],
    'a line for each weekday': [['Class', 'Times'], ['Juniors', 'Twice a week\nMonday: 5pm to 6pm\nWednesday: 5pm to 6pm'], ['Seniors', 'Mondays and Fridays from 19:00 to 20:30']],
  };
  for (const [layout, rows] of Object.entries(LAYOUTS)) {
    test(`with ${layout} has a series for each session, as CSV, as a workbook and in a page`, async () => {
      assert.deepEqual(await weekOf(delimited(rows)), WEEK);
      assert.deepEqual(await weekOf(workbook({ Training: rows })), WEEK);
      assert.deepEqual(await weekOf(page(rows), {}, 'https://club.example/training'), WEEK);
    });
  }

  test('reports a cell with no time among others that have one', async () => {
    const grid = 'Monday,Wednesday,Friday\n18:00 Judo,Open mat,19:00 Judo';
    assert.deepEqual(await weekOf(grid), ['Mon 18:00 Judo', 'Fri 19:00 Judo']);
    const { problems } = await readTable(grid);
    assert.ok(problems.some(({ message }) => message === 'Left out: "Open mat" on Wednesday has no time.'));
  });

  test('with no time at all has a session for each cell', async () => {
    assert.deepEqual(await weekOf('Monday,Wednesday,Friday\nJudo,Aikido,\nIaido,,Judo'), [
      'Mon Judo',
      'Mon Iaido',
      'Wed Aikido',
      'Fri Judo',
    ]);
  });

  test('keeps the link on a cell', async () => {
    const rows = [
      ['Time', 'Mon', 'Wed', 'Fri'],
      ['18:00', '<a href="/judo">Judo</a>', 'Aikido', ''],
    ];
    const { series } = await readTable(page(rows), {}, 'https://club.example/training');
    assert.deepEqual(
      series.map(({ first }) => first.url),
      ['https://club.example/judo', undefined],
    );
  });

  test('says that it is taken to be weekly', async () => {
    const { problems } = await readTable(delimited(LAYOUTS['weekdays across and hours down']));
    assert.deepEqual(
      problems.map(({ code, where }) => `${code} ${where}`),
      ['invalid-repeat row 2'],
    );
  });

  test('has one session for a cell that fills several hours', async () => {
    const rows = ['Time,Mon,Tue,Wed', '18:00,Judo,,Yoga', '18:30,Judo,,', '19:00,Kata,,'];
    assert.deepEqual(await weekOf(rows.join('\n')), ['Mon 18:00 19:00 Judo', 'Mon 19:00 Kata', 'Wed 18:00 Yoga']);
  });

  test('keeps a row with one session or the same on every day, and a free hour between two', async () => {
    const inCells = ['Mon,Tue,Wed', '19:00 Judo,,', '20:00 Mat,20:00 Mat,20:00 Mat'];
    assert.deepEqual(await weekOf(inCells.join('\n')), [
      'Mon 19:00 Judo',
      'Mon 20:00 Mat',
      'Tue 20:00 Mat',
      'Wed 20:00 Mat',
    ]);
    const byHours = ['Time,Mon,Tue,Wed', '18:00,Judo,,', '18:30,,,', '19:00,Judo,,', 'Bring water'];
    assert.deepEqual(await weekOf(byHours.join('\n')), ['Mon 18:00 Judo', 'Mon 19:00 Judo']);
  });

  test('keeps what else a cell and a row say', async () => {
    const rows = [
      ['Group', 'Mon', 'Tue', 'Wed', 'Venue'],
      ['U10', '17:00 Bring a ball', '', '', 'Lido'],
    ];
    assert.deepEqual(await weekOf(delimited(rows)), ['Mon 17:00 U10 Bring a ball']);
    assert.equal((await readTable(delimited(rows))).series[0].first.location, 'Lido');
    const lines = [
      ['Class', 'Times'],
      ['Kata', 'Mondays 7pm except March\nFridays 7pm, small hall'],
    ];
    assert.deepEqual(await weekOf(delimited(lines)), ['Fri 19:00 Kata small hall']);
  });

  test('takes options for its other columns', async () => {
    const grid = 'Time,Mon,Tue,Wed,Coach,Where to go\n18:00,Judo,,,Sam,Lido';
    const { series } = await readTable(grid, { withhold: ['Coach'], columns: { location: 'Where to go' } });
    assert.deepEqual(
      [series[0].first.name, series[0].first.location, series[0].first.details],
      ['Judo', 'Lido', undefined],
    );
  });

  test('is not looked for in a table that is too long to be one', async () => {
    const grid = (length) => `Time,Mon,Tue,Wed\n18:00,Judo,,${'x'.repeat(length)}`;
    assert.equal((await readTable(grid(100))).series.length, 2);
    await assert.rejects(readTable(grid(MAX_TIMETABLE_LENGTH)), { code: 'no-date-column' });
  });

  test('is not made of a month’s grid, or of a list', async () => {
    const month = ['Mon,Tue,Wed,Thu', '3,4 Track 19:00,5,6', '10,11,12,13'];
    await assert.rejects(readTable(month.join('\n')), { code: 'no-date-column' });
    assert.deepEqual(await weekOf('Monday,18:00,19:00,Judo\nFriday,17:00,18:00,Kata'), [
      'Mon 18:00 19:00 Judo',
      'Fri 17:00 18:00 Kata',
    ]);
  });
});

describe('a column for each team', () => {
  const namesOf = async (rows, options) =>
    (await readTable(rows.join('\n'), options)).events.map(({ startDate, name, score }) =>
      [startDate, name, score].filter(Boolean).join(' '),
    );
  const MATCHES = ['2031-03-08 1st XI v Ashby', '2031-03-08 Bexley v 2nd XI', '2031-03-15 Corby v 1st XI'];

  test('gives a match for each cell, however home and away are written', async () => {
    for (const rows of [
      ['Date,1st XI,2nd XI', '8 March 2031,Ashby (H),Bexley (A)', '15 March 2031,Corby (A),-'],
      ['Date,1st XI,2nd XI', '8 March 2031,Ashby H,Bexley A', '15 March 2031,Corby - Away,No game'],
      ['Fixtures 2031', 'Date,1st XI,,2nd XI,', 'March', 'Sat 8 March,Ashby,H,Bexley,A', 'Sat 15th,Corby,A,,'],
    ])
      assert.deepEqual(await namesOf(rows), MATCHES, rows[1]);
  });

  test('keeps a day that has only a note', async () => {
    const rows = ['Date,1st XI,2nd XI,Notes', '2031-03-08,Ashby (H),Bexley (A),', '2031-03-15,,,Club dinner'];
    assert.deepEqual(await namesOf(rows), [MATCHES[0], MATCHES[1], '2031-03-15 Club dinner']);
  });

  test('gives each team its own result', async () => {
    const rows = ['Date,1st XI,H/A,Result,2nd XI,H/A,Result', '2031-03-08,Ashby,H,W 2-1,Bexley,A,L 0-3'];
    assert.deepEqual(await namesOf(rows), [`${MATCHES[0]} W 2-1`, `${MATCHES[1]} L 0-3`]);
  });

  test('is not made of a race’s starts, and leaves a withheld column out', async () => {
    assert.deepEqual(await namesOf(['Date,Race,Men,Women', '2031-03-08,Relay,14:00,13:00']), ['2031-03-08 Relay']);
    const listing = await readTable('Date,1st XI,2nd XI\n2031-03-08,Ashby (H),Bexley (A)', { withhold: ['2nd XI'] });
    assert.deepEqual([listing.events.length, JSON.stringify(listing.events).includes('Bexley')], [1, false]);
  });
});
