// What a row's other cells and headings say of its day, its hour, its name and its venue.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { readWordFiles } from '../../../../scripts/words/read-word-files.js';
import { summarise } from './summary.js';

describe('a cell that contradicts its row is reported', () => {
  for (const [what, rows, said] of [
    ['a month', ['Date,Month,Event', '31/01/2031,NOV,Mug'], /"NOV" under "Month" .* 2031-01-31 is taken/],
    [
      'a second date',
      ['2030 Date,2031 Date,Event', '2030-09-12,2031-09-11,Run', ',2031-09-18,Run'],
      /^"2031-09-11" under "2031 Date" .* 2030-09-12 is taken\.$/,
    ],
    ['a second start', ['Date,Time,Event', '2031-06-08 14:00,13:00,Cup'], /under "Date" .* 13:00 is taken/],
    [
      'an end on the same day',
      ['Date,End date,Start,End time,Event', '2031-05-14,2031-05-14,6pm,7am,Shopping'],
      /under "End date" .* 07:00 on the next day is taken/,
    ],
  ])
    test(what, async () => assert.match((await summarise(rows)).said, said));

  test('but not one that says the same in another way', async () => {
    for (const rows of [
      ['Date,Month,Event', '30 May - 1 June 2031,June,Tour'],
      ['Date,Time,Event', '2031-06-08T12:00:00Z,14:00,Cup', '2031-06-09 00:00,14:00,Cup'],
      ['Date,End date,Start,End time,Event', '2031-05-14,2031-05-14,8pm,1am,Party'],
    ])
      assert.equal((await summarise(rows)).said, '');
  });
});

test('times that stand only in a note are reported', async () => {
  const { said } = await summarise([
    'Date,Event,Extra',
    '2031-06-08,Quay 5K,Quay · 09:30',
    '2031-06-15,Dash,Moor · 11:00',
  ]);
  assert.match(said, /The times under "Extra" are part of its text/);
});

test('names that are only a few kinds are reported, where another column has more', async () => {
  const rides = Array.from(
    { length: 12 },
    (_, day) => `2031-06-${day + 13},${day % 2 ? 'Brevet' : 'Populaire'},To lake ${day}`,
  );
  assert.match((await summarise(['Date,Event,Route', ...rides])).said, /"Event" are alike.* may be in "Route"/);
  assert.equal((await summarise(['Date,Event,Leader', ...rides])).said, '');
});

test('a Season column gives the year that its row lacks, and stays a detail', async () => {
  const rows = ['Date,Event,Season', '5 March,Relays,2031', '8 April,Open,2030', '9 March,Indoor,2028/29'];
  const { lines, events, codes } = await summarise(rows);
  assert.deepEqual(lines, ['2031-03-05 Relays', '2030-04-08 Open', '2029-03-09 Indoor']);
  assert.deepEqual([codes, events[0].details], [['inferred-year'], [{ label: 'Season', text: '2031' }]]);
  assert.equal((await summarise(rows, { year: 2033 })).lines[0], '2033-03-05 Relays');
});

test('a match’s venue is read under a heading that only ends in one, and changes no id', async () => {
  const rows = ['Date,Home,Away,Playing field', '2031-06-08,Ashby,Bexley,North', '2031-06-08,Ashby,Bexley,South'];
  const { events, said } = await summarise(rows);
  assert.deepEqual(
    events.map(({ id, location }) => `${id} ${location}`),
    ['ashby-v-bexley North', 'ashby-v-bexley-2 South'],
  );
  assert.match(said, /"Playing field" is taken for the venue/);
});

test('a full stop after a time, a rule of dashes and a remark after a day change nothing', async () => {
  const { lines, events } = await summarise([
    'Date,Event,Time',
    '8 June 2031,Quay 5K,10:00.',
    '- - -,......,- - -',
    'Saturday 14 June 2031 from 2pm to 7pm (step-free from 11am),Show,',
  ]);
  assert.deepEqual(lines, ['2031-06-08 10:00 Quay 5K', '2031-06-14 14:00-19:00 Show']);
  assert.equal(events[0].timeText, undefined);
});

describe('a timetable', () => {
  const daysOf = (series, from, to) =>
    series.map(({ occurrences }) =>
      occurrences(from, to)
        .events.map(({ startDate }) => startDate.slice(5))
        .join(' '),
    );
  const read = async (rows, from = '2031-03-20', to = '2031-04-10') => {
    const { series, said } = await summarise(rows);
    return { days: daysOf(series, from, to), said };
  };

  for (const [where, rows] of Object.entries({
    'a column': ['Day,Time,Group,Period', 'Tuesday,18:00,Road,April to September', 'Tuesday,19:00,Gym,October - March'],
    'its notes': ['Day,Time,Group,Notes', 'Tuesday,18:00,Road,April to September', 'Tuesday,19:00,Gym,October - March'],
    'its headings': [
      'Summer (1 April - 30 September)',
      'Day,Time,Group',
      'Tuesday,18:00,Road',
      'Winter: October to March',
      'Day,Time,Group',
      'Tuesday,19:00,Gym',
    ],
  }))
    test(`keeps to the months in ${where}`, async () => {
      const { days, said } = await read(rows);
      assert.deepEqual(days, ['04-01 04-08', '03-25']);
      assert.match(said, /is taken for the part of the year/);
    });

  test('keeps to days with no year under a heading that is not known', async () => {
    const rows = [
      'Day,Time,Group,Applies',
      'Tuesday,18:00,Road,1 April - 30 Sep',
      'Tuesday,19:00,Gym,October to March',
    ];
    assert.deepEqual(daysOf((await summarise(rows)).series, '2031-03-20', '2031-04-10'), ['04-01 04-08', '03-25']);
  });

  test('runs all year under a season with no months, or a closure', async () => {
    const under = (title) => read([title, 'Day,Time,Group', 'Tuesday,18:00,Road']);
    assert.match((await under('Summer training')).said, /"Summer training" names no months/);
    for (const closure of ['Closed 20 December - 5 January', 'Summer break 20 July - 30 August'])
      assert.deepEqual((await under(closure)).days, ['03-25 04-01 04-08']);
  });

  test('says once that it runs for the season in its title', async () => {
    const { said } = await summarise(['Training 2030/31', 'Day,Time,Group', 'Monday,18:00,A', 'Friday,18:00,B']);
    assert.equal(said.match(/is taken to run from 2030-07-01 to 2031-06-30/g).length, 1);
  });

  test('takes rarer days from a name or a note, or says that it cannot', async () => {
    const { days, said } = await read([
      'Day,Time,Event,Notes',
      'Sunday,09:00,Walk (first Sunday of the month),',
      'Monday,19:00,Quiz,Fortnightly',
      'Tuesday,19:00,Track,Last Friday was fun',
    ]);
    assert.deepEqual(days, ['04-06', '03-24 03-31 04-07', '03-25 04-01 04-08']);
    assert.match(said, /"first Sunday of the month" is taken for the days/);
    assert.match(said, /"Fortnightly" is not used/);
  });

  test('is not narrowed by the brackets of a note', async () => {
    for (const note of ['No session (first Tuesday of the month)', 'Closed (20 December - 5 January)'])
      assert.deepEqual((await read(['Day,Time,Event,Notes', `Tuesday,18:00,Track,${note}`])).days, [
        '03-25 04-01 04-08',
      ]);
  });

  test('among dated rows is not said to lack its date', async () => {
    const rows = [
      'Date,Day,Time,Event',
      '2031-03-08,Sat,10:00,Race',
      ',Every Monday,18:00,Track',
      ',Tuesday,18:00,Quiz',
    ];
    assert.match((await read(rows)).said, /^It has a time but no date[^\n]*$/);
  });

  test('may give its days by their letters', async () => {
    const letters = ['M/W/F', 'MWF', 'TTh', 'Tu/Th', 'M-F', 'Sa/Su'];
    const rows = ['Days,Time,Group', ...letters.map((days, index) => `${days},18:00,Squad ${index}`)];
    const [odd, even] = ['03-24 03-26 03-28', '03-25 03-27'];
    const { days } = await read(rows, '2031-03-24', '2031-03-30');
    assert.deepEqual(days, [odd, odd, even, even, '03-24 03-25 03-26 03-27 03-28', '03-29 03-30']);
  });

  test('may be in odd or even weeks, also through a year that has 53', async () => {
    for (const [header, odd, even] of [
      ['Day;Time;Event', 'Tuesdays in odd weeks', 'Tuesday (even weeks)'],
      ['Tag;Zeit;Veranstaltung', 'Dienstag (ungerade KW)', 'dienstags in geraden Wochen'],
      ['Jour;Heure;Nom', 'mardi, semaines impaires', 'le mardi des semaines paires'],
      ['Den;Čas;Název', 'úterý, lichý týden', 'každý sudý týden úterý'],
    ]) {
      const { series, said } = await summarise([header, `${odd};18:00;Judo`, `${even};18:00;Karate`]);
      assert.deepEqual(daysOf(series, '2032-12-20', '2033-01-15'), ['12-28 01-04', '12-21 01-11'], header);
      assert.match(said, /ISO week numbers/);
    }
  });
});

test('every language has a word for a season and for a period', () => {
  for (const { tag, sections } of readWordFiles())
    assert.ok(sections.headingParts.season && sections.ranges.period, tag);
});

test('a choice of two days is no span, and an American span is one', async () => {
  const { lines, said } = await summarise([
    'Date,Event',
    '4/29-30/31,Relay',
    '22 or 23 May 2031,Ride',
    '22 of 23 mei 2031,Rit',
  ]);
  assert.deepEqual(lines, ['2031-04-29..2031-04-30 Relay']);
  assert.equal(said.match(/is not a date/g).length, 2);
});

test('a month with no day is kept as words', async () => {
  const { events } = await summarise([
    'Event,Month,Date,Year',
    'Picnic,July,25,2031',
    'Fair,May,,2031',
    'Fair,May,,2032',
  ]);
  assert.deepEqual(
    events.map(({ startDate, dateText }) => startDate ?? dateText),
    ['2031-07-25', 'May 2031', 'May 2032'],
  );
});

test('words beside an address are kept', async () => {
  const { events } = await summarise(['Date,Event,Website', '2031-06-08,Open,Entries close early: www.open.example']);
  assert.deepEqual(
    [events[0].url, events[0].details[0].text],
    ['https://www.open.example', 'Entries close early: www.open.example'],
  );
});

test('a match’s venue is told by its words under any heading', async () => {
  const { lines } = await summarise(['Datum;Heim;Gast;Bereich', '8.6.2031;Aich;Berg;Große Halle']);
  assert.deepEqual(lines, ['2031-06-08 Aich – Berg @ Große Halle']);
});

test('an end date that is mistyped as a year earlier makes no term', async () => {
  const { series, lines, said } = await summarise([
    'Day,Date,End date,Time,Event',
    'Monday,2031-01-06,2030-01-06,18:00-19:00,Choir',
  ]);
  assert.deepEqual([series.length, lines], [0, ['2031-01-06 18:00 Choir']]);
  assert.match(said, /The end must be after the start/);
});

test('a status in place of the venue is the event’s', async () => {
  const { events } = await summarise(['Datum;Ort;Titel', '8.6.2031;abgesagt!;Café', '15.6.2031;Full;Café']);
  assert.deepEqual(
    events.map(({ editionStatus }) => editionStatus),
    ['canceled', undefined],
  );
});
