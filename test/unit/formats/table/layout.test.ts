import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { readTable } from './sheets.js';

const lines = (...rows) => rows.join('\n');
const listed = async (content, options = {}) =>
  (await readTable(content, options)).events.map((event) => `${event.startDate ?? 'TBA'} ${event.name}`);

describe('columns', () => {
  test('are told by their content where there is no header', async () => {
    const { events, understood } = await readTable(
      lines(
        '13/06/2027,10:30,The Quay,Harbour 10k,10k,Road,53.4055,-2.2871,www.quay.example',
        '20/06/2027,11:00,Village Hall,Moor Race,6 miles,Fell,53.5,-2.1111,',
      ),
    );
    const fields = 'startDate startTime location name distance terrain latitude longitude url'.split(' ');
    assert.equal(
      understood.Columns,
      fields.map((field, index) => `${'ABCDEFGHI'[index]} → ${field} (by its content)`).join('; '),
    );
    assert.equal(understood.Header, 'none');
    assert.deepEqual(events[0].lonlat, [-2.2871, 53.4055]);
    assert.equal(events.length, 2);
  });

  test('the first row of a table with no header is an event', async () => {
    assert.deepEqual(await listed('2027-06-13,Marathon'), ['2027-06-13 Marathon']);
    assert.deepEqual(await listed(lines('TBC,Club race', '2027-06-13,Relays')), ['TBA Club race', '2027-06-13 Relays']);
    assert.deepEqual(await listed(lines('Hill Dash,13/06', 'Relays,4/7'), { year: 2027 }), [
      '2027-06-13 Hill Dash',
      '2027-07-04 Relays',
    ]);
  });

  test('bare numbers with no heading are not guessed at', async () => {
    const table = lines('Hill Dash,2027-06-13,5', 'Moor Race,2027-06-20,12');
    assert.match((await readTable(table)).problems[0].message, /Column C .* distance=3/);
    assert.equal((await readTable(table, { columns: { distance: '3' } })).events[1].races[0].distanceKm, 12);
  });

  test('an undated row that sounds like headings does not take the rows above it for a title', async () => {
    assert.deepEqual(await listed(lines('2027-06-13,Hill Dash,Moor', ',Race,Track')), [
      '2027-06-13 Hill Dash',
      'TBA Race',
    ]);
    assert.deepEqual(await listed(lines('Updated,2026-11-03', 'Date,Race', '2027-06-13,A')), ['2027-06-13 A']);
  });

  test('lists that stand side by side under different headings are reported', async () => {
    const { problems } = await readTable(lines('Date,Race,,Date,Social', '2027-06-13,A,,2027-07-04,B'));
    assert.match(problems[0].message, /side by side/);
  });

  test('headings in a language that we lack are still a header', async () => {
    const { events, problems } = await readTable(lines('Noiz,Lasterketa,Zenbat', '2027-06-13,Udaberri Krosa,10 km'));
    assert.deepEqual(
      [events[0].name, events[0].races[0].distanceKm, events[0].countryIso, problems.length],
      ['Udaberri Krosa', 10, undefined, 2],
    );
    assert.match(problems[0].message, /"Noiz" is taken for the date, by its cells/);
    assert.match(problems[1].message, /They are taken from "Lasterketa"/);
  });

  test('a heading with several meanings is settled by its cells', async () => {
    const fieldOf = async (heading, cell) =>
      (await readTable(lines(`Name,Date,${heading}`, `A,2027-06-13,${cell}`))).understood.Columns.split('→ ').at(-1);
    const cases = [
      ['Start', '10:30', 'startTime'],
      ['Start', 'Town Hall', 'location'],
      ['End', '14/06/2027', 'endDate'],
      ['Type', 'Road', 'terrain'],
      ['Type', 'Triathlon', 'sport'],
      ['Type', 'Social', 'categories'],
      ['Entry', '£5', 'prices'],
      ['Entry', 'www.enter.example', 'registrationUrl'],
      ['State', 'ON', 'region1'],
      ['Day', 'Sun', 'weekday'],
      ['Day', '2', 'details'],
      ['Event', '800m', 'distance'],
      ['Race No', '4', 'details'],
    ];
    for (const [heading, cell, field] of cases)
      assert.equal(await fieldOf(heading, cell), field, `${heading}: ${cell}`);
  });

  test('"Name" beside "Event" may be a person', async () => {
    assert.deepEqual(
      await listed(lines('Name,Date,Event', 'Secretary,2027-06-13,Hill Race', 'Secretary,2027-06-20,Park Relays')),
      ['2027-06-13 Hill Race', '2027-06-20 Park Relays'],
    );
  });

  test('the columns option overrides, by heading or by number', async () => {
    const table = lines('Name,Date,Held,What for,How far', 'Secretary,2027-01-01,2027-06-13,Hill Dash,5');
    const { events } = await readTable(table, { columns: { name: 'what FOR', startDate: 3, distanceMiles: '5' } });
    assert.deepEqual(
      [events[0].name, events[0].startDate, events[0].races[0].distanceKm],
      ['Hill Dash', '2027-06-13', 8.04672],
    );
    assert.deepEqual(
      events[0].details.map(({ label }) => label),
      ['Name', 'Date'],
    );
    await assert.rejects(readTable(table, { columns: { name: 'Titel' } }), {
      code: 'invalid-option',
      message: /no column "Titel".*What for/,
    });
    await assert.rejects(readTable(table, { columns: { colour: 1 } }), {
      code: 'invalid-option',
      message: /"colour" is no field/,
    });
  });

  test('a table without a date column says so, and takes no other column for one', async () => {
    const table = lines(
      'Title,Miles,Record set,Grade',
      'Hill Dash,7.2,2019-06-13,3.4',
      'Moor Race,10.8,2021-05-01,2.1',
    );
    await assert.rejects(readTable(table), {
      code: 'no-date-column',
      message: /no date column.*Title, Miles.*columns option/,
    });
  });

  test('a header of two rows, and a second table with other columns', async () => {
    const { events } = await readTable(
      lines(
        'Race,Start,,Distance,Climb',
        ',Date,Time,miles,ft',
        'Hill,13/06/2027,10:00,5,1000',
        'Road',
        'Date,Km,Race',
        '2027-07-01,10,Town',
      ),
    );
    assert.deepEqual(
      events.map(({ name, startTime, races: [race] }) => [
        name,
        startTime,
        race.distanceKm,
        race.activities?.[0].elevationGain,
      ]),
      [
        ['Hill', '10:00', 8.04672, 304.8],
        ['Town', undefined, 10, undefined],
      ],
    );
  });
});

describe('dates', () => {
  test('an open order or year is an error that names the row and the option', async () => {
    const table = lines('Date,Race', '03/04/2027,A', '05/05/2027,B');
    await assert.rejects(readTable(table), { code: 'ambiguous-date', message: /row 2.*03\/04\/2027.*date-order/ });
    assert.deepEqual(await listed(table, { dateOrder: 'mdy' }), ['2027-03-04 A', '2027-05-05 B']);
    await assert.rejects(readTable(lines('Updated 3 May 2026', 'Date,Race', '3 June,A')), {
      code: 'missing-year',
      message: /row 3.*Set year/,
    });
  });

  test('an option that makes no sense is refused', async () => {
    const table = lines('Date,Race', '3/4,A');
    await assert.rejects(readTable(table, { dateOrder: 'uk' }), { code: 'invalid-option', message: /date-order/ });
    await assert.rejects(readTable(table, { year: 27 }), { code: 'invalid-option', message: /four digits/ });
  });

  test('the order may come from the heading, a weekday column or the end date', async () => {
    assert.deepEqual(await listed(lines('Date (mm/dd/yyyy),Race', '03/04/2027,A')), ['2027-03-04 A']);
    assert.deepEqual(await listed(lines('Day,Date,Race', 'Sat,03/04/2027,A')), ['2027-04-03 A']);
    assert.deepEqual(await listed(lines('Start,End,Race', '12/06/2027,13/06/2027,A')), ['2027-06-12 A']);
  });

  test('headings and columns give the month and the year', async () => {
    assert.deepEqual(
      await listed(lines('Date,Race', 'December 2026', 'Sat 12th,A', 'Results of 2025 are online', 'January,', '9,B')),
      ['2026-12-12 A', '2027-01-09 B'],
    );
    assert.deepEqual(await listed(lines('Year,Month,Day,Event', '2027,June,13,A', ',,20,B', '2028,1,9,C')), [
      '2027-06-13 A',
      '2027-06-20 B',
      '2028-01-09 C',
    ]);
    assert.deepEqual(await listed(lines('2027年度', '開催日,大会名', '6月13日,A', '1月16日,B')), [
      '2027-06-13 A',
      '2028-01-16 B',
    ]);
    assert.deepEqual(await listed(lines('2026/27', 'Date,Venue', '4 Apr,A', '10 Oct,B', '9 Jan,C')), [
      '2026-04-04 A',
      '2026-10-10 B',
      '2027-01-09 C',
    ]);
  });

  test('an end and a deadline without a year lie either side of the start', async () => {
    const { events } = await readTable(
      lines('Race,Date,End date,Closing date', 'A,2027-12-31,2 Jan,1 Dec', 'B,2027-01-03,,20 Dec'),
    );
    assert.deepEqual(
      events.map((event) => [event.endDate, event.registrationCloses]),
      [
        ['2028-01-02', '2027-12-01'],
        [undefined, '2026-12-20'],
      ],
    );
  });

  test('a date to be announced keeps what is known', async () => {
    const { events, problems } = await readTable(
      lines('Date,Race', 'TBC,A', 'Late June,B', ',Club handicap', '2027-06-13 00:00:00,D'),
    );
    assert.deepEqual(
      events.map((event) => [event.startDate, event.startTime, event.dateText].join()),
      [',,', ',,Late June', ',,', '2027-06-13,,'],
    );
    assert.deepEqual(problems, []);
  });
});

describe('rows', () => {
  test('one that cannot be read is reported with its number and cell, and the others show', async () => {
    const { events, problems } = await readTable(
      lines(
        'Title',
        '',
        'Date,Race,Venue',
        '31/02/2027,A,',
        '2027-06-13,,Park',
        '2027-06-14,"Two',
        'lines",#REF!',
        '2027-06-15,C,',
      ),
    );
    assert.deepEqual(
      events.map(({ name, location }) => [name, location]),
      [
        ['Two lines', undefined],
        ['C', undefined],
      ],
    );
    assert.deepEqual(
      problems.map(({ where }) => where),
      ['row 4', 'row 5', 'row 6'],
    );
    assert.match(
      problems.map(({ message }) => message).join('\n'),
      /"Date", "31\/02\/2027" is not a date.*\n.*no name under "Race".*\n.*"Venue" shows #REF!/,
    );
  });

  test('a time under a blank date is reported, since the date above may be meant', async () => {
    const { problems } = await readTable(lines('Date,Race,Time', '2027-06-13,A,10:30', ',B,10:00', 'TBC,C,10:00'));
    assert.deepEqual(
      problems.map(({ where }) => where),
      ['row 3'],
    );
  });

  test('a stray quotation mark or comma costs no other row', async () => {
    const { events, problems } = await readTable(
      lines(
        'Date,Name,Venue',
        '2027-06-13,"Big" Race,A',
        '2027-06-14,"Open,B',
        '2027-06-15,Hill, Dale,C',
        '2027-06-16,Last,"D, E"',
      ),
    );
    assert.deepEqual(
      events.map(({ name }) => name),
      ['"Big" Race', '"Open', 'Hill', 'Last'],
    );
    assert.deepEqual(
      problems.map(({ where }) => where),
      ['row 3', 'row 4'],
    );
  });

  test('headings, totals and notes are listed for the owner', async () => {
    const listing = await readTable(
      lines(
        'Club fixtures',
        'Race,Date,Km',
        'Total Warrior,2027-06-13,12',
        'ROAD RACES',
        'Total,,12',
        '* may change',
        '```',
      ),
    );
    assert.deepEqual([listing.events.length, listing.problems, listing.name], [1, [], 'Club fixtures']);
    assert.equal(listing.understood['Rows taken for headings, totals or notes'], 'rows 4, 5, 6, 7');
    assert.deepEqual((await readTable('Race,Date,Km\n')).events, []);
  });

  test('with a date to be announced are named, so that a row’s number is not taken for a count', async () => {
    const undated = async (count) => {
      const rows = Array.from({ length: count }, (_, index) => `Relay ${index},TBC`);
      const { understood } = await readTable(lines('Race,Date', 'Hill race,2027-06-13', ...rows));
      return understood['Rows with a date to be announced'];
    };
    assert.equal(await undated(1), 'row 3');
    assert.match(await undated(40), /^rows 3, 4, [\d, ]+ and \d+ more$/);
  });

  test('several with one name and date are one event, whose races keep what differs', async () => {
    const { events } = await readTable(
      lines(
        'Date,Name,Distance,Time,Status,Venue',
        '2027-06-13,Lake Fest,10k,10:30,,Pier',
        '2027-06-20,Other,,,,',
        '2027-06-13,Lake fest,5k,09:00,cancelled,',
        ',,1k,11:00,,',
      ),
    );
    const [{ races, ...event }] = events;
    assert.deepEqual(
      [events.length, event.startTime, event.editionStatus, event.location],
      [2, '10:30', undefined, 'Pier'],
    );
    assert.deepEqual(
      races.map((race) => [race.distanceKm, race.startTime, race.editionStatus]),
      [
        [10, '10:30', undefined],
        [5, '09:00', 'canceled'],
        [1, '11:00', undefined],
      ],
    );
  });

  test('an Event column beside a Race column joins a weekend, but not a weekly series', async () => {
    const { events } = await readTable(
      lines(
        'Event,Race,Date',
        'City Marathon,10K,2027-06-12',
        'City Marathon,Half,2027-06-13',
        'Series,Round 1,2027-07-01',
        'Series,Round 2,2027-07-08',
      ),
    );
    assert.deepEqual(
      events.map((event) => [event.name, event.endDate, event.races.map((race) => race.distanceKm ?? race.raceName)]),
      [
        ['City Marathon', '2027-06-13', [10, 21.0975]],
        ['Series', undefined, ['Round 1']],
        ['Series', undefined, ['Round 2']],
      ],
    );
  });
});

test('a columns option of the wrong shape is refused', async () => {
  for (const columns of [null, 'Race', ['Race'], { name: { toString: 1 } }, { name: null }]) {
    await assert.rejects(readTable('Race,Date\nHill Dash,2027-06-13', { columns }), { code: 'invalid-option' });
  }
});
