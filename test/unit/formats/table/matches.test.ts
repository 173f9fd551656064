import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { toJsonLd } from '../../../../src/formats/schema-org/to-json-ld.js';
import { toCsv } from '../../../../src/formats/table/write.js';
import { readTable } from './sheets.js';
import { summarise } from './summary.js';

const read = (...rows) => readTable(rows.join('\n'));
const eventsOf = async (...rows) => (await read(...rows)).events;
const namesOf = async (...rows) => (await eventsOf(...rows)).map(({ name }) => name);
const sidesOf = ({ competitors = [] }) => competitors.map(({ name, side }) => `${name}/${side}`).join(' ');
const startsOf = (events) => events.map(({ startDate, startTime, name }) => `${startDate} ${startTime} ${name}`);

describe('home and away', () => {
  test('make the name and the competitors, and the league is a category', async () => {
    const { events, problems } = await read(
      'Date,KO,Home,Away,League,Division,Ground,Result',
      '2027-03-13,14:00,Ashby,Bexley 2nd XV,North,2,The Rec,12:10',
    );
    const [event] = events;
    assert.deepEqual(
      [event.name, sidesOf(event), event.categories, event.location, event.startTime, event.score, problems],
      [
        'Ashby v Bexley 2nd XV',
        'Ashby/home Bexley 2nd XV/away',
        ['North', 'Division 2'],
        'The Rec',
        '14:00',
        '12:10',
        [],
      ],
    );
    const { homeTeam, awayTeam } = toJsonLd(event);
    assert.deepEqual([homeTeam.name, awayTeam.name, awayTeam['@type']], ['Ashby', 'Bexley 2nd XV', 'SportsTeam']);
  });

  test('are known in each of our languages', async () => {
    const headers = `Datum,Heim,Gast,Ergebnis Date,Domicile,Extérieur,Score Fecha,Local,Visitante,Resultado
      Data,Mandante,Visitante,Placar Data,Casa,Ospite,Risultato Datum,Thuis,Uit,Uitslag Datum,Hemmalag,Bortalag,Resultat
      Дата,Хозяева,Гости,Счёт 日付,ホーム,アウェイ,結果 날짜,홈팀,원정팀,결과 日期,主队,客队,比分 日期,主隊,客隊,比分
      วันที่,ทีมเหย้า,ทีมเยือน,ผล Tarih,EvSahibi,Deplasman,Skor Tanggal,TuanRumah,Tamu,Skor التاريخ,المضيف,الضيف,النتيجة`;
    for (const header of headers.split(/\s+/)) {
      const [event] = await eventsOf(header, '2027-03-13,Alfa,Bravo,2-1');
      assert.deepEqual(
        [event.name, sidesOf(event), event.score],
        ['Alfa – Bravo', 'Alfa/home Bravo/away', '2-1'],
        header,
      );
    }
  });

  test('two matches of the same teams on one day stay two, each with an identity of its own', async () => {
    const events = await eventsOf(
      'Date,Time,League,Home,Away',
      '2027-03-13,10:00,U12,Ashby,Bexley',
      '2027-03-13,10:00,U14,Ashby,Bexley',
      '2027-03-13,12:00,U16,Ashby,Bexley',
      '2027-03-13,12:00,U16,Ashby,Bexley',
    );
    assert.deepEqual(
      events.map(({ id, editionId }) => `${id} ${editionId}`),
      ['ashby-v-bexley 2027-03-13T10:00', 'ashby-v-bexley-u14 2027-03-13T10:00', 'ashby-v-bexley 2027-03-13T12:00'],
    );
  });

  test('a round without teams is an event, and a bye is none', async () => {
    const events = await eventsOf(
      'Date,Competition,Round,Home,Away',
      '2027-03-13,County Cup,2,,',
      '2027-03-20,County Cup,Final,TBC,TBC',
      '2027-03-27,League,,Ashby,TBC',
      '2027-04-03,League,,Ashby,BYE',
      '2027-04-10,League,,Bye*,Ashby',
    );
    assert.deepEqual(
      events.map((event) => [event.name, sidesOf(event)]),
      [
        ['County Cup, Round 2', ''],
        ['County Cup, Final', ''],
        ['Ashby v TBC', 'Ashby/home'],
      ],
    );
  });

  test('a name of the row’s own stays, with its id', async () => {
    const events = await eventsOf('Date,Event,Home,Away', '2027-03-13,Cup Final,Ashby,Bexley', '2027-03-20,Dinner,,');
    assert.deepEqual(
      events.map(({ id, name }) => [id, name]),
      [
        ['cup-final', 'Cup Final: Ashby v Bexley'],
        ['dinner', 'Dinner'],
      ],
    );
  });

  test('are told from a host, a venue and a club that are headed alike', async () => {
    assert.deepEqual(await namesOf('Data,Mandante,Visitante,Local', '2027-03-13,Alfa,Beta,Arena Sul'), ['Alfa – Beta']);
    assert.deepEqual(await namesOf('Date,Title,Host,Guest', '2027-03-13,Talk,Ann,Jo'), ['Talk']);
    assert.deepEqual(await namesOf('Date,Race,Team A,Team B', '2027-03-13,Relays,Ann and Jo,Kim and Al'), ['Relays']);
    assert.deepEqual(
      await namesOf('date,home_club,home_team,away_club,away_team', '2027-03-13,Ashby CC,1st XI,Bexley CC,Bexley Vets'),
      ['Ashby CC 1st XI v Bexley Vets'],
    );
  });

  test('may have the visitors first', async () => {
    const [event] = await eventsOf('Date,Start (ET),Visitor,PTS,Home,PTS', '2027-03-13,7:30pm,Owls,61,Hawks,70');
    assert.deepEqual([event.name, event.score, event.startTime], ['Hawks v Owls', '70–61', '19:30']);
  });

  test('may be empty, and may stand in one list with races', async () => {
    assert.deepEqual(await namesOf('Date,Home,Away'), []);
    const events = await eventsOf(
      'Date,Event,Race,Home,Away',
      '2027-03-13,Friendly,,Ashby,Bexley',
      '2027-03-20,Fun Run,5K,,',
      ',,10K,,',
    );
    assert.deepEqual(
      events.map(({ name, races }) => [name, races?.length]),
      [
        ['Friendly: Ashby v Bexley', undefined],
        ['Fun Run', 2],
      ],
    );
  });

  test('may share a cell', async () => {
    const [versus] = await eventsOf('Date,Fixture,Score', '2027-03-13,Ashby vs Bexley,3-0');
    assert.deepEqual(
      [versus.name, sidesOf(versus), versus.score],
      ['Ashby vs Bexley', 'Ashby/home Bexley/away', '3-0'],
    );
    const [dashed] = await eventsOf('Datum,Begegnung', '2027-03-13,Aich - Berg', '2027-03-20,Cham - Aich');
    assert.equal(sidesOf(dashed), 'Aich/home Berg/away');
    const [race] = await eventsOf('Date,Event', '2027-03-13,Series - Round 1', '2027-03-20,Series - Round 2');
    assert.equal(race.competitors, undefined);
  });

  test('read back the same from our own CSV', async () => {
    const events = await eventsOf('Date,Home,Away,Score', '2027-03-13,Ashby,Bexley,2-1', '2027-03-20,Ashby,TBC,');
    const csv = await toCsv(events);
    assert.deepEqual((await readTable(csv)).events, events);
    assert.doesNotMatch(csv, /JSON/);
  });
});

describe('one club’s list', () => {
  test('puts the home team first, however it says which that is', async () => {
    for (const [heading, home, away] of [
      ['Venue', 'H', 'A'],
      ['H/A', 'Home', 'Away'],
      ['Home?', 'yes', 'no'],
      ['Lieu', 'D', 'E'],
      ['Waar', 'T', 'U'],
      ['Dove', 'C', 'T'],
    ]) {
      const events = await eventsOf(
        `Date,Team,Opponent,${heading}`,
        `2027-03-13,Firsts,Ashby,${home}`,
        `2027-03-20,Firsts,Bexley,${away}`,
      );
      assert.deepEqual(
        events.map((event) => [event.name, sidesOf(event), event.location]),
        [
          ['Firsts v Ashby', 'Firsts/home Ashby/away', undefined],
          ['Bexley v Firsts', 'Bexley/home Firsts/away', undefined],
        ],
        heading,
      );
    }
  });

  test('may leave the club out, and name some venues', async () => {
    const events = await eventsOf(
      'Date,Opponent,Venue',
      '2027-03-13,Ashby,Home',
      '2027-03-20,Bexley (A),Mill Lane',
      '2027-03-27,@ Crewe,',
      '2027-04-03,Derby,County Ground',
    );
    assert.deepEqual(
      events.map((event) => [event.name, sidesOf(event), event.location]),
      [
        ['v Ashby (Home)', 'Ashby/away', undefined],
        ['v Bexley (A)', 'Bexley/home', 'Mill Lane'],
        ['@ Crewe', 'Crewe/home', undefined],
        ['v Derby', 'Derby/undefined', 'County Ground'],
      ],
    );
  });

  test('may have a match between two of its own teams', async () => {
    assert.deepEqual(await namesOf('Date,Opponent,H/A', '2027-03-13,Reds v Blues,H'), ['Reds v Blues']);
  });

  test('with a column for each team, and no word of home or away, is reported', async () => {
    const { problems } = await read('Date,1st XI,2nd XI', '2027-03-13,Ashby,Bexley');
    assert.match(problems.at(-1).message, /a column for each team \("1st XI", "2nd XI"\)/);
  });

  test('says when the order of a score is open, and orders For and Against like the name', async () => {
    const open = await read(
      'Date,Team,Opponent,H/A,Result',
      '2027-03-13,Firsts,Ashby,A,3-1',
      '2027-03-20,Firsts,Bexley,A,0-1',
    );
    assert.deepEqual(
      open.problems.map(({ code, where }) => `${code} ${where}`),
      ['assumed-score-order row 2'],
    );
    const { events, problems } = await read('Date,Team,Opponent,H/A,For,Against', '2027-03-13,Firsts,Ashby,A,3,1');
    assert.deepEqual([events[0].name, events[0].score, problems], ['Ashby v Firsts', '1–3', []]);
  });
});

describe('a score', () => {
  test('may be in two columns, between the teams, or a status', async () => {
    const scoresOf = async (...rows) => (await eventsOf(...rows)).map((event) => event.score ?? event.editionStatus);
    assert.deepEqual(await scoresOf('Date,Home,Score,Score,Away', '2027-03-13,Ashby,2,0,Bexley'), ['2–0']);
    assert.deepEqual(await scoresOf('Date,Home team,Away team,Home,Away', '2027-03-13,Ashby,Bexley,2,0'), ['2–0']);
    assert.deepEqual(
      await scoresOf(
        'Date,Home,,Away',
        '2027-03-13,Ashby,1-1,Bexley',
        '2027-03-20,Crewe,P-P,Ashby',
        '2027-03-27,Ashby,v,Derby',
      ),
      ['1-1', 'postponed', undefined],
    );
    assert.deepEqual(
      await scoresOf('Date,Home,Away,Home goals,Away goals,Status', '2027-03-13,A1,B1,0,0,Not started'),
      [undefined],
    );
  });

  test('that a spreadsheet has turned into a date is reported', async () => {
    const { events, problems } = await read('Date,Home,Away,Score', '2027-03-13,Ashby,Bexley,02-Jan');
    assert.equal(events[0].score, undefined);
    assert.match(problems[0].message, /"02-Jan" under "Score" is a date/);
  });

  test('is no field of a race, and neither is a league or a team', async () => {
    const [event] = await eventsOf('Date,Race,League,Team,Result', '2027-03-13,Relay,North,Vets,18:23');
    assert.deepEqual([event.score, event.categories, event.details.length], [undefined, undefined, 3]);
  });
});

describe('a list without headings', () => {
  test('has teams where they change ends, and a score that is no time', async () => {
    const events = await eventsOf('13/03/2027,Ashby,Bexley,21:19', '20/03/2027,Crewe,Ashby,18:23');
    assert.deepEqual(
      events.map(({ name, score, startTime }) => [name, score, startTime]),
      [
        ['Ashby – Bexley', '21:19', undefined],
        ['Crewe – Ashby', '18:23', undefined],
      ],
    );
    assert.deepEqual(await namesOf('2027-03-13,Ashby,H', '2027-03-20,Bexley,A'), ['vs Ashby (H)', 'vs Bexley (A)']);
  });

  test('of races and venues has none', async () => {
    assert.deepEqual(await namesOf('2027-03-13,Criffel,Criffel', '2027-03-20,Moor Race,Ilkley'), [
      'Criffel',
      'Moor Race',
    ]);
  });
});

describe('a match on several lines', () => {
  test('takes its day from the heading above, with a header or without', async () => {
    const body = [
      'Saturday 13 March 2027',
      '14:00,Ashby,Bexley',
      '16:00,Crewe,Derby',
      'Round 2 - 20 March 2027',
      '14:00,Bexley,Crewe',
    ];
    const wanted = [
      '2027-03-13 14:00 Ashby v Bexley',
      '2027-03-13 16:00 Crewe v Derby',
      '2027-03-20 14:00 Bexley v Crewe',
    ];
    assert.deepEqual(startsOf(await eventsOf('Time,Home,Away', ...body)), wanted);
    assert.deepEqual(startsOf(await eventsOf('Time,Home,Away', 'Round 1,13/03/2027', ...body.slice(1))), wanted);
    assert.deepEqual(startsOf(await eventsOf(body[0], 'Time,Home,Away', ...body.slice(1))), wanted);
    assert.deepEqual(
      startsOf(await eventsOf(...body)),
      wanted.map((start) => start.replace(' v ', ' – ')),
    );
  });

  test('takes its time or its venue from below', async () => {
    assert.deepEqual(
      startsOf(await eventsOf('13.03.2027;Aich;Berg', '14:00 Uhr;;', '20.03.2027;Berg;Aich', '9:30 Uhr;;')),
      ['2027-03-13 14:00 Aich – Berg', '2027-03-20 09:30 Berg – Aich'],
    );
    const events = await eventsOf(
      '13.03.2027',
      'Aich;Berg;14:00',
      'Waldstadion',
      '20.03.2027',
      'Berg;Aich;15:00',
      'Derby',
      'Sportplatz Berg',
    );
    assert.deepEqual(
      events.map(({ location, description }) => [location, description]),
      [
        ['Waldstadion', undefined],
        ['Sportplatz Berg', 'Derby'],
      ],
    );
  });

  test('with a blank date is on the day above, which is said', async () => {
    const { events, problems } = await read(
      'Date,Time,Home,Away',
      '2027-03-13,14:00,Ashby,Bexley',
      ',16:00,Crewe,Derby',
    );
    assert.deepEqual([events[1].startDate, problems.map(({ code }) => code)], ['2027-03-13', ['assumed-date']]);
  });

  test('without a time is so only where that is the habit of the list', async () => {
    const daysOf = async (...rows) =>
      (await eventsOf('Date,Home,Away', ...rows)).map(({ startDate }) => startDate?.slice(8));
    assert.deepEqual(await daysOf('2027-03-13,A1,B1', ',C1,D1', '2027-03-20,B1,C1', ',D1,A1'), [
      '13',
      '13',
      '20',
      '20',
    ]);
    assert.deepEqual(await daysOf('2027-03-13,A1,B1', '2027-03-20,B1,C1', ',D1,A1'), ['13', '20', undefined]);
  });

  test('a free day in a list with dates is no day heading', async () => {
    const events = await eventsOf(
      'Date,Event,Venue',
      '13/03/2027,,',
      '20/03/2027,,',
      'TBC,Handicap,Park',
      'June,Picnic,Green',
    );
    assert.deepEqual(
      events.map(({ startDate }) => startDate),
      [undefined, undefined],
    );
  });

  test('the date of a sheet is no day heading', async () => {
    await assert.rejects(read('1 March 2027', 'Race,Venue', 'Moor Race,Ilkley'), { code: 'no-date-column' });
    assert.deepEqual(startsOf(await eventsOf('1 March 2027', 'Date,Time,Race', '2027-06-13,10:00,Moor Race')), [
      '2027-06-13 10:00 Moor Race',
    ]);
  });
});

test('a time in place of a score is the start, with a problem', async () => {
  for (const [headings, cells] of [
    ['Home score,Away score', '19:30,TBD'],
    ['Result', '7.30pm'],
    ['Ergebnis', '19:30 Uhr'],
  ]) {
    const { events, problems } = await readTable(`Date,Home,Away,${headings}\n2031-03-08,Ashby,Bexley,${cells}`);
    const [{ startTime, score, details }] = events;
    assert.deepEqual([startTime, score, details], ['19:30', undefined, undefined], cells);
    assert.deepEqual(
      problems.map(({ code }) => code),
      ['assumed-start'],
    );
  }
  const [handball] = (await readTable('Datum,Heim,Gast,Ergebnis\n08.03.2031,Aich,Berg,19:30')).events;
  assert.deepEqual([handball.startTime, handball.score], [undefined, '19:30']);
});

test('a time for each team is no kick-off, and both are shown', async () => {
  const { events } = await summarise(['Date,Home,Away,Home score,Away score', '2031-03-08,Ashby,Bexley,6:40,6:55']);
  assert.deepEqual([events[0].startTime, events[0].details.map(({ text }) => text)], [undefined, ['6:40', '6:55']]);
});

test('among scores with a dash, one with a colon is a kick-off', async () => {
  const { lines } = await summarise([
    'Date,Home,Score,Away',
    '2031-03-08,Ashby,2-1,Bexley',
    '2031-03-15,Bexley,15:00,Ashby',
  ]);
  assert.deepEqual(lines, ['2031-03-08 Ashby v Bexley 2-1', '2031-03-15 15:00 Bexley v Ashby']);
});

test('two columns of numbers are the score where they name the sides or stand between them, and that is said', async () => {
  for (const content of [
    ['Date,Home,HG,AG,Away', '2031-03-08,Ashby,2,1,Bexley'],
    ['Date,Home,Away,runs_away,runs_home', '2031-03-08,Ashby,Bexley,1,2'],
    '[{"date":"2031-03-08","home":"Ashby","away":"Bexley","result":{"sets_won_home":2,"sets_won_away":1}}]',
  ]) {
    const { lines, said } = await summarise(content);
    assert.deepEqual(lines, ['2031-03-08 Ashby v Bexley 2–1'], String(content));
    assert.match(said, /is taken for the home team’s score/);
  }
});

test('a team’s id or seed is no score', async () => {
  for (const rows of [
    ['Date,Home,Away,home_seed,away_seed', '2031-03-08,Ashby,Bexley,2,1'],
    ['Date,Event,Home team,Away team', '2031-03-08,Ashby v Bexley,20,7'],
  ])
    assert.deepEqual((await summarise(rows)).lines, ['2031-03-08 Ashby v Bexley'], rows[0]);
});

test('teams may be numbers, and the v between two teams is no detail', async () => {
  assert.deepEqual((await summarise(['Date,Team A,,Team B', '2031-03-08,1,vs,2'])).lines, ['2031-03-08 1 v 2']);
  assert.equal(
    (await summarise(['Date,Home,,Away,Score', '2031-03-08,Ashby,v,Bexley,2-1'])).events[0].details,
    undefined,
  );
});

test('a club’s own list may have several opponents, and its scores under different keys', async () => {
  const meet = { date: '2031-03-08', homeAway: 'Home', opponents: [{ name: 'Ashby' }, { name: 'Bexley' }] };
  assert.deepEqual((await summarise(JSON.stringify([meet]))).lines, ['2031-03-08 v Ashby, Bexley (Home)']);
  const games = [
    { date: '2031-03-08', opponent: 'Ashby', result: { us: 3, them: 1 } },
    { date: '2031-03-15', opponent: 'Corby', ourScore: 0, theirScore: 2 },
  ];
  assert.deepEqual(
    (await summarise(JSON.stringify(games))).events.map(({ score }) => score),
    ['3–1', '0–2'],
  );
});
