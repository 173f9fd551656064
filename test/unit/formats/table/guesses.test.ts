// What a sheet leaves unsaid is worked out where it can be, and then reported.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { readTable, workbook } from './sheets.js';
import { summarise } from './summary.js';

async function read(...lines) {
  const { events, problems } = await readTable(lines.join('\n'));
  const each = (field) => events.map((event) => event[field]);
  return { events, each, said: problems.map(({ message }) => message).join('\n') };
}

describe('a heading that is known in part, or not at all', () => {
  test('names the event after a word such as "meet" or "walk"', async () => {
    for (const word of ['Meet_', 'walk ', 'Regatta']) {
      const { each, said } = await read(`${word}Date,Class,${word}Name`, '2031-03-08,Open to everyone,Spring Opener');
      assert.deepEqual([each('name'), said], [['Spring Opener'], ''], word);
    }
  });

  test('gives the start where its cells are round times, and says so', async () => {
    const { each, said } = await read('Date,Event,MeetStart', '2031-03-08,Gala,6:00 PM');
    assert.deepEqual(each('startTime'), ['18:00']);
    assert.match(said, /"MeetStart" is taken for the start/);
    for (const [heading, time] of [
      ['High water', '14:32'],
      ['Winning time', '1:05:00'],
      ['Sunset', '18:05'],
      ['Registration from', '09:00'],
    ])
      assert.deepEqual((await read(`Date,Event,${heading}`, `2031-03-08,Gala,${time}`)).each('startTime'), [undefined]);
  });

  test('gives the venue where it ends in a word for one, and says so', async () => {
    const { each, said } = await read('Date,Event,Venue code,Default venue', '2031-03-08,Gala,LD,Lido');
    assert.deepEqual(each('location'), ['Lido']);
    assert.match(said, /"Default venue" is taken for the venue/);
  });

  test('makes no teams of two columns of answers', async () => {
    const rows = ['Verify,Verify', 'Partial,Verify', 'Verify,Partial', 'Likely,Partial'].map(
      (cells, day) => `2031-03-1${day},Lido,Gala ${day},${cells}`,
    );
    assert.deepEqual(
      (await read('Date,Venue,Billing,Sanction,Timing', ...rows)).each('competitors'),
      Array(4).fill(undefined),
    );
  });

  test('beside a hall, a word for a place is the town', async () => {
    const { events } = await read('Datum,Titel,Ort,Halle', '08.03.2031,Turnier,Aich,Lindenhalle');
    assert.deepEqual([events[0].location, events[0].city], ['Lindenhalle', 'Aich']);
  });
});

describe('with no column of names', () => {
  test('a short note on every row names the events, which keep the ids of their places', async () => {
    const { each, said } = await read(
      'Date,Venue,Details',
      '2031-03-08,Town Hall,Prize giving',
      '2031-03-15,Lido,Gala',
    );
    assert.deepEqual(
      [each('name'), each('id')],
      [
        ['Prize giving', 'Gala'],
        ['town-hall', 'lido'],
      ],
    );
    assert.match(said, /taken from "Details"/);
    assert.deepEqual(
      (await read('Date,Venue,Details', '2031-03-08,Town Hall,', '2031-03-15,Lido,Bring a towel')).each('name'),
      ['Town Hall', 'Lido'],
    );
  });

  test('a number or a title does, and a person only as a last resort', async () => {
    assert.deepEqual((await read('Date:,Run No.,Hare', '2031-03-08,2099,Sam')).each('name'), ['Run No. 2099']);
    const titled = await read(
      'Tuesday walks',
      'Date,Leader',
      '2031-03-04,Sam',
      'Sunday walks',
      'Date,Leader',
      '2031-03-09,Kim',
    );
    assert.deepEqual(titled.each('name'), ['Tuesday walks', 'Sunday walks']);
    assert.match(titled.said, /named after the title above it/);
    assert.deepEqual((await read('Date,Leader', '2031-03-04,Sam')).each('name'), ['Sam']);
  });
});

describe('a date without a year', () => {
  test('takes that of the dates around it, through New Year and in either direction', async () => {
    const rows = ['12 Oct,A', '2 Nov 2015,B', '14 Dec,C', '9 Jan,D'];
    const days = ['2015-10-12', '2015-11-02', '2015-12-14', '2016-01-09'];
    const { each, said } = await read('Date,Event', ...rows);
    assert.deepEqual(each('startDate'), days);
    assert.match(said, /"12 Oct" has no year, so 2015 is taken from the dates around it/);
    assert.deepEqual((await read('Date,Event', '9 Jan 2016,D', '14 Dec,C')).each('startDate'), [
      '2016-01-09',
      '2015-12-14',
    ]);
  });

  test('goes by its weekday where that does not fit the other dates', async (t) => {
    t.mock.timers.enable({ apis: ['Date'], now: Date.UTC(2027, 0, 2) });
    assert.deepEqual((await read('Date,Event', '3 May 2020,A', 'Sun 13 June,B')).each('startDate'), [
      '2020-05-03',
      '2027-06-13',
    ]);
  });

  test('in an old season’s list has that season, by its weekdays', async (t) => {
    t.mock.timers.enable({ apis: ['Date'], now: Date.UTC(2027, 0, 2) });
    const { each, said } = await read('Date,Event', 'Mon 2 Sep,A', 'Mon 9 Sep,B', 'Mon 20 Jan,C', 'Mon 19 May,D');
    assert.deepEqual(each('startDate'), ['2024-09-02', '2024-09-09', '2025-01-20', '2025-05-19']);
    assert.match(said, /The weekdays fit 2024 and 2025/);
  });

  test('is reported in an event file too', async (t) => {
    t.mock.timers.enable({ apis: ['Date'], now: Date.UTC(2027, 0, 2) });
    const { problems } = await readTable(
      JSON.stringify({ version: 1, events: [{ name: 'A', startDate: 'Sun 13 June' }] }),
    );
    assert.deepEqual(
      problems.map(({ code }) => code),
      ['inferred-year'],
    );
  });
});

test('a part of a month is to be announced in Japanese, Chinese and Korean', async () => {
  const texts = ['2031-06月中旬（予定）', '2031年6月上旬', '2031-10月（予定）', '6月底', '2031년 6월 중순'];
  const { each, said } = await read('Date,Event', '2031-03-08,A', ...texts.map((text, index) => `${text},E${index}`));
  assert.deepEqual([each('dateText').slice(1), said], [texts, '']);
});

describe('in a list of matches', () => {
  test('a bye may be an X, or stand in a column of its own', async () => {
    const { each } = await read(
      'Date,Round,Home,Away,Bye',
      '2031-03-08,1,Ashby,Bexley,',
      '2031-03-08,1,,,Corby',
      '2031-03-15,2,Corby,X,',
      '2031-03-22,3,xxxxx,Corby,',
      '2031-03-29,4,X,Y,',
    );
    assert.deepEqual(each('name'), ['Ashby v Bexley', 'X v Y']);
  });

  test('scores may be headed by their team’s number, or "us"', async () => {
    assert.deepEqual(
      (await read('Date,Team 1,Team 2,Team 1 score,Team 2 score', '2031-03-08,Ashby,Bexley,8,2')).each('score'),
      ['8–2'],
    );
    assert.deepEqual((await read('Date,Adversaire,Score Nous,Score Adversaire', '2031-03-08,Aix,3,1')).each('score'), [
      '3–1',
    ]);
  });

  test('a day’s heading may have a label, in the table or above it', async () => {
    const { each } = await read(
      'Week1 : 4 March 2031',
      'Ashby,v,Bexley',
      'Week2 : 11 March 2031',
      'Bexley,v,Corby',
      'Catch-up : 18 March 2031',
      'Corby,v,Ashby',
    );
    assert.deepEqual(each('startDate'), ['2031-03-04', '2031-03-11', '2031-03-18']);
    const round = (day, teams) => `<h3>Tuesday ${day} March 2031</h3><table><tr><td>${teams.join('<td>v<td>')}</table>`;
    const page = await read(
      '---',
      'layout: page',
      '---',
      round(4, ['Ashby', 'Bexley']),
      round(11, ['Bexley', 'Ashby']),
    );
    assert.deepEqual(page.each('startDate'), ['2031-03-04', '2031-03-11']);
  });

  test('the tab of each of the club’s teams is its category', async () => {
    const tab = (opponent) => [
      ['Date', 'Opponent'],
      ['2031-03-08', opponent],
    ];
    const { events } = await readTable(workbook({ U12: tab('Ashby'), Ladies: tab('Bexley'), Sheet3: tab('Corby') }));
    assert.deepEqual(
      events.map(({ categories }) => categories),
      [['U12'], ['Ladies'], undefined],
    );
  });
});

test('a timetable in JSON or YAML has its weekdays as keys, as the names of groups or in lists', async () => {
  for (const lines of [
    ['Monday:', '- title: Judo', '  start: "18:00"', 'Friday:', '- title: Kata', '  start: "19:00"'],
    [
      '- name: Lunes',
      '  activities:',
      '  - { title: Judo, start: "18:00" }',
      '- name: Viernes',
      '  activities:',
      '  - { title: Kata, start: "19:00" }',
    ],
    [
      'timetable:',
      '- day: Maanantai',
      '  times:',
      '  - 18:00 Judo',
      '- day: Tiistai',
      '  times: []',
      '- day: Perjantai',
      '  times:',
      '  - 19:00 Kata',
    ],
    [
      '- { title: Judo, days: [Monday], start: "18:00" }',
      '- { title: Kata, days: [Friday], start: "19:00", rrule: FREQ=WEEKLY;BYDAY=FR }',
    ],
  ]) {
    const { events, series } = await readTable(lines.join('\n'), {}, 'https://club.example/training.yml');
    const week = series.flatMap((one) => one.occurrences('2091-01-01', '2091-01-07').events);
    assert.deepEqual(
      [...events, ...week].map(({ startDate, startTime, name }) => `${startDate} ${startTime} ${name}`),
      ['2091-01-01 18:00 Judo', '2091-01-05 19:00 Kata'],
      lines[0],
    );
  }
});

test('past years’ results, which have no dates, are not the list', async () => {
  const json = {
    upcoming: [{ name: 'Aquathlon', date: '2031-06-13' }],
    past_results: [{ year: 2030, races: [{ name: 'Race 1' }, { name: 'Race 2' }] }],
  };
  const { each, said } = await read(JSON.stringify(json));
  assert.deepEqual(each('name'), ['Aquathlon']);
  assert.match(said, /#past_results/);
});

test('a cell under "New date" moves the event, which stays the same entry in calendars', async () => {
  const { each, said } = await read(
    'Day,Date,Event,New date',
    'Sat,2031-03-08,Gala,2031-03-11',
    'Sat,2031-03-15,Relay,TBC',
  );
  assert.deepEqual(
    [each('startDate'), each('editionId'), said],
    [['2031-03-11', '2031-03-15'], ['2031-03-08', '2031-03-15'], ''],
  );
  assert.deepEqual(each('details'), [undefined, [{ label: 'New date', text: 'TBC' }]]);
  assert.deepEqual((await read('Datum;Titel;Neuer Termin', '08.03.2031;Gala;11.03.2031')).each('startDate'), [
    '2031-03-11',
  ]);
  assert.deepEqual((await read('Original date,New date,Event', '2031-03-08,2031-03-11,Gala')).each('startDate'), [
    '2031-03-11',
  ]);
});

test('ends on the day after are told from weekends, and reported', async () => {
  const withEnds = (...spans) =>
    read('Start,End,Event', ...spans.map(([from, to]) => `2031-03-${from},2031-03-${to},E${from}`));
  const exported = await withEnds([15, 16], [16, 17], [21, 24], [30, 31]);
  assert.deepEqual(exported.each('endDate'), [undefined, undefined, '2031-03-23', undefined]);
  assert.match(exported.said, /taken for the day after the last/);
  const weekends = await withEnds(['01', '02'], ['08', '09'], [15, 16], [22, 23]);
  assert.deepEqual([weekends.each('endDate').at(-1), weekends.said], ['2031-03-23', '']);
});

test('an opponent may stand under either Home or Away', async () => {
  const { each } = await read('Date,Home,Away', '2031-03-08,Ashby,', '2031-03-15,,Bexley');
  assert.deepEqual(each('name'), ['v Ashby (Home)', 'v Bexley (Away)']);
});

test('where the names are a guess, a row without one is named after its place', async () => {
  const { each, said } = await read(
    'Date,Start,Map',
    '2031-03-08,Market Square,Hill loop',
    '2031-03-15,Market Square,',
  );
  assert.deepEqual(each('name'), ['Hill loop', 'Market Square']);
  assert.match(said, /where that is blank from "Start"/);
});

test('the time of a bus is no start', async () => {
  const { each, said } = await read('Date,Race,Time', '2031-03-08,Districts,Bus 7 AM');
  assert.deepEqual([each('startTime'), each('timeText')], [[undefined], ['Bus 7 AM']]);
  assert.match(said, /is not a time/);
});

test('a timetable’s numbered weekdays start on Monday, with a problem, and a festival’s days are none', async () => {
  const slots = [
    { day: 1, from: '16:30', title: 'U10', validUntil: '2091-01-31' },
    { day: 0, from: '10:00', title: 'U12' },
  ];
  const { series, problems } = await readTable(JSON.stringify({ slots }));
  const days = series.map((one) =>
    one.occurrences('2091-01-25', '2091-02-06').events.map(({ startDate }) => startDate),
  );
  assert.deepEqual(days, [['2091-01-29'], ['2091-01-28', '2091-02-04']]);
  assert.match(problems[0].message, /1 for Monday/);
  const stages = [{ day: 1, date: '2031-03-08', time: '10:00', title: 'Stage 1' }];
  assert.deepEqual((await read(JSON.stringify({ stages }))).each('startDate'), ['2031-03-08']);
});

test('a weekday with hours and dates that are weeks apart is a term, and a stage race is none', async () => {
  const header = 'Team,Weekday,Start time,End time,Date from,Date to';
  const { series, events, problems } = await readTable(
    `${header}\nMinis,WE,14:30,15:30,2031-03-01,2031-03-20\nTour,Sat,12:00,,2031-07-05,2031-07-27`,
  );
  const days = series[0]
    .occurrences('2031-01-01', '2031-12-31')
    .events.map(({ startDate, endTime }) => `${startDate} ${endTime}`);
  assert.deepEqual(days, ['2031-03-05 15:30', '2031-03-12 15:30', '2031-03-19 15:30']);
  assert.match(problems[0].message, /taken to be every week.*weeks apart/);
  assert.equal(events[0].endDate, '2031-07-27');
  const american = await readTable(`${header}\nCup,Sat,09:00,17:00,3/8/2031,3/9/2031`);
  assert.deepEqual([american.series, american.events[0].endDate], [undefined, '2031-03-09']);
});

test('several nil-nils after the last goal are no scores, and nor is a kick-off', async () => {
  const withScores = (...scores) =>
    read(
      'Date,Home,Away,Home score,Away score',
      ...scores.map((score, day) => `2031-03-1${day},Ashby,Bexley,${score}`),
    );
  const { each, said } = await withScores('0,0', '2,1', '0,0', '0,0', '0,0');
  assert.deepEqual(each('score'), ['0–0', '2–1', undefined, undefined, undefined]);
  assert.match(said, /taken to be still to come/);
  assert.deepEqual((await withScores('2,1', '0,0', '10:00 PM,TBD')).each('score'), ['2–1', '0–0', undefined]);
  assert.equal(
    (await read('Date,Home,Away,Score', '2031-03-08,Corby,Corby,BYE', '2031-03-09,Ashby,Corby,')).events.length,
    1,
  );
});

test('times, answers and states are no names, places or weekdays', async () => {
  await assert.rejects(readTable('Date,Time,Started\n2031-03-08,06:20,6:28 AM'), { code: 'no-name-column' });
  assert.deepEqual((await read('2031-03-08,Gala,yes')).each('location'), [undefined]);
  assert.doesNotMatch((await read('Coast Marathon,2031-03-08,CA')).said, /weekday/);
});

test('a date may be an object with its month’s name, and an end time a date as the start is', async () => {
  const dated = [
    { title: 'Ohio', date: { day: '23', month: 'July', year: '2031' } },
    { title: 'Penghu', date: { day: 'TBD', month: '', year: '2031' } },
  ];
  const { each, said } = await read(JSON.stringify(dated));
  assert.deepEqual([each('startDate'), said], [['2031-07-23', undefined], '']);
  assert.deepEqual((await read('name,start_time,end_time', 'Cup,2031-03-08,2031-03-10')).each('endDate'), [
    '2031-03-10',
  ]);
});

test('a timetable’s weekdays are found under any heading, and its groups may be headings between the rows', async () => {
  const firstsOf = async (...lines) =>
    (await readTable(lines.join('\n'), { year: 2031 })).series.map(
      ({ first }) => `${first.startDate} ${first.startTime} ${first.name}`,
    );
  assert.deepEqual(await firstsOf('Name,Time,We gather', 'Brewery run,18:45,Monday'), ['2031-01-06 18:45 Brewery run']);
  assert.deepEqual(await firstsOf('Academy', 'Monday,5.30 - 6.30 pm', 'A Squad', 'Saturday,8.30 - 9.30 am'), [
    '2031-01-06 17:30 Academy',
    '2031-01-04 08:30 A Squad',
  ]);
});

test('scores under "Venue/Result" are no venue, and "Best of 3" is no distance', async () => {
  const { events } = await read(
    'Date,Home,Away,Venue/Result,Venue,Format',
    '2031-03-08,Ashby,Bexley,0:3 / 47:75,East Hall,Best of 3',
  );
  assert.deepEqual([events[0].location, events[0].races], ['East Hall', undefined]);
});

test('a category names an event that has nothing else', async () => {
  assert.deepEqual((await read('Datum,Typ,Ort', '01.04.2031,Training', '08.04.2031,Cup,Halle')).each('name'), [
    'Training',
    'Halle',
  ]);
  assert.deepEqual((await read('Date,Type', '2031-04-01,Training')).each('name'), ['Training']);
});

test('times that stand only in the names are reported', async () => {
  assert.match(
    (await read('Date,Event', '2031-06-13,Time trials 9 am', '2031-06-15,Gala 18:30')).said,
    /part of its text/,
  );
  assert.equal((await read('Date,Event', '2031-06-13 09:00,Time trials 9 am')).said, '');
});

test('a topic names an event, in any language, and a speaker or a status does not', async () => {
  for (const headings of [
    'Date,Speaker,Topic',
    'Datum,Referent,Thema',
    'Data,Prowadzący,Temat,Miejsce',
    '日付,講師,テーマ',
  ]) {
    const { lines, said } = await summarise([headings, '2031-03-08,Lee,Moths', '2031-04-08,Ray,Moths']);
    assert.deepEqual([lines, said], [['2031-03-08 Moths', '2031-04-08 Moths'], ''], headings);
  }
  assert.deepEqual((await summarise(['Date,Venue,Reply status', '2031-03-08,Lido,closed'])).lines, [
    '2031-03-08 Lido @ Lido',
  ]);
});

test('names under a heading that says nothing of them are reported, even from the only column of words', async () => {
  assert.match((await summarise(['Date,Mode', '2031-03-08,Online'])).said, /They are taken from "Mode"/);
});

test('times with a point are starts where one has a leading zero', async () => {
  const startsOf = async (...times) =>
    (await read('Date,Event,Wheels out', ...times.map((time, day) => `2031-03-1${day},Ride,${time}`))).each(
      'startTime',
    );
  assert.deepEqual(await startsOf('09.00', '10.30'), ['09:00', '10:30']);
  assert.deepEqual(await startsOf('9.50', '12.50'), [undefined, undefined]);
});

test('a start may end in a lone p, and two starts may have only a stroke between them', async () => {
  assert.deepEqual(
    (await read('Date,Event,Time', '2031-03-08,A,6:30p', '2031-03-09,B,18:00/19:00')).each('startTime'),
    ['18:30', '18:00'],
  );
});

test('a column that may be the venue is reported where none is', async () => {
  for (const [heading, cell] of [
    ['Playing field', 'North'],
    ['Room', '111'],
  ])
    assert.match(
      (await read(`Date,Event,${heading}`, `2031-03-08,Gala,${cell}`)).said,
      /so the events have no venue/,
      heading,
    );
  assert.equal((await read('Date,Event,Venue,Playing field', '2031-03-08,Gala,Lido,North')).said, '');
});

test('of two columns that are headed as dates, one may hold weekdays or fill the other’s blanks', async () => {
  assert.deepEqual((await summarise(['Date,Date,Event', 'Sat,2031-03-08,A'])).lines, ['2031-03-08 A']);
  const { lines } = await summarise(['Event,Date,Datetime', 'A,2031-03-08,2031-03-08 09:00', 'B,,2031-03-09 10:00']);
  assert.deepEqual(lines, ['2031-03-08 A', '2031-03-09 10:00 B']);
});

test('a row that starts like a comment is reported', async () => {
  const { lines, said } = await summarise(['Event,Date', '#Spring Run,2031-03-08', '#2 Relay,2031-03-09']);
  assert.equal(lines.length, 2);
  assert.match(said, /^It starts with #[^\n]*$/);
});

test('times that look like results are reported', async () => {
  const saidOf = async (...times) =>
    (await summarise(['Date,Race,Time', ...times.map((time, day) => `2031-06-0${day + 1},Race ${day},${time}`)])).said;
  for (const times of [
    ['18:42', '21:07', '19:55', '22:31'],
    ['1:23:45', '1:31:02', '10:00:07'],
  ])
    assert.match(await saidOf(...times), /"Time" is taken for the start, but its times look like results.* extra1=3/);
  assert.equal(await saidOf('10:00:00', '10:08', '11:15', '18:30'), '');
});
