// Wall calendars, lists on their side, and tables of every team against every other.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { STYLES, delimited, readTable, serial, workbook, workbookFiles, zipped } from './sheets.js';
import { summarise } from './summary.js';

const page = (rows) =>
  `<table>${rows.map((row) => `<tr><td>${row.join('<td>').replaceAll('\n', '<br>')}`).join('')}</table>`;

describe('a wall calendar', () => {
  const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];
  const TEXTS = { 1: 'Long run 9am', 10: '7 pm Track', 11: '10 km trial', 30: 'AGM' };
  const JUNE = ['2031-06-01 09:00 Long run', '2031-06-10 19:00 Track', '2031-06-11 10 km trial', '2031-06-30 AGM'];
  // June 2031 starts on a Sunday.
  const weeks = Array.from({ length: 6 }, (_, week) => WEEKDAYS.map((_, day) => week * 7 + day - 5));
  const isInJune = (day) => day > 0 && day <= 30;
  const cellsOf = (write) => weeks.map((days) => days.map((day) => (isInJune(day) ? write(day) : '')));
  const together = cellsOf((day) => `${day}\n${TEXTS[day] ?? ''}`.trim());
  const apart = (numbers) => numbers.flatMap((row, week) => [row, cellsOf((day) => TEXTS[day] ?? '')[week]]);
  const spaced = (row) => row.flatMap((cell) => [cell, '']);

  for (const [layout, content] of Object.entries({
    'texts beside the numbers': delimited([['June 2031'], WEEKDAYS, ...together]),
    'texts below the numbers': delimited([['Club diary'], ['June 2031'], WEEKDAYS, ...apart(cellsOf(String))]),
    'two columns for a day': delimited([['June 2031'], spaced(WEEKDAYS), ...apart(cellsOf(String)).map(spaced)]),
    'its month in a heading': `<h2>June 2031</h2>${page([WEEKDAYS, ...together])}`,
    'its month among links': `<div><b>JUNE</b> 2031</div><a>May 2031</a> <a>July 2031</a>${page([WEEKDAYS, ...together])}`,
    'its month in a title': delimited([['Club diary for June 2031'], WEEKDAYS, ...together]),
    'its month in a caption': page([WEEKDAYS, ...together]).replace('<tr>', '<caption>June 2031</caption><tr>'),
    'its month on the tab': workbook({ 'June 2031': [WEEKDAYS, ...together] }),
    'date cells': workbook({
      Diary: [WEEKDAYS, ...apart(cellsOf((day) => [serial('2031-05-31') + day, STYLES.date]))],
    }),
  }))
    test(`is read with ${layout}`, async () => {
      const { lines, said } = await summarise(content);
      assert.deepEqual(lines, JUNE);
      assert.match(said, /^The table is taken for a wall calendar[^\n]*$/);
    });

  test('takes the rows under a day for lines, and its year from the file’s name where that fits', async () => {
    const [first, ...others] = cellsOf(String);
    const rows = [['June'], WEEKDAYS, first, first.with(6, 'A Meet'), first.with(6, 'Away at Quay'), ...others];
    const { events } = await readTable(delimited(rows), {}, 'https://club.example/diary-2014.csv');
    assert.deepEqual(
      events.map(({ startDate, name, description }) => [startDate, name, description]),
      [['2014-06-01', 'A Meet', 'Away at Quay']],
    );
  });

  test('gives way to a list in the same workbook or page', async () => {
    const [list, grid] = [
      [
        ['Date', 'Event'],
        ['2031-06-30', 'General meeting'],
      ],
      [WEEKDAYS, ...together],
    ];
    for (const content of [
      workbook({ 'June 2031': grid, List: list }),
      `<h2>June 2031</h2>${page(grid)}${page(list)}`,
    ]) {
      const { lines, codes } = await summarise(content);
      assert.deepEqual(lines, ['2031-06-30 General meeting']);
      assert.match(codes.join(), /^(sheet|table)-not-read$/);
    }
  });

  test('loses only its own day to a mistyped number', async () => {
    const rows = apart(cellsOf((day) => (day === 11 ? 'll' : `${day}`)));
    const { lines, said } = await summarise(delimited([['June 2031'], WEEKDAYS, ...rows]));
    assert.deepEqual(lines, JUNE.toSpliced(2, 1));
    assert.match(said, /Left out: "10 km trial"/);
  });

  test('says so where it has no month', async () => {
    assert.match((await summarise(delimited([WEEKDAYS, ...together]))).said, /No heading above it names its month/);
  });

  test('goes on into the next month, and leaves out the days of others', async () => {
    const july = [
      ['30\nAGM', 1, 2, 3, '4\nRelays', 5, 6],
      ...[7, 14, 21].map((first) => WEEKDAYS.map((_, day) => first + day)),
    ];
    const { lines, said } = await summarise(
      delimited([['June 2031'], WEEKDAYS, ...together, ['July'], WEEKDAYS, ...july]),
    );
    assert.deepEqual(lines, [...JUNE, '2031-07-04 Relays']);
    assert.match(said, /Left out: "AGM" is under no day of this month/);
  });

  test('is no list of weeks with distances under their weekdays', async () => {
    const plan = [WEEKDAYS, ...weeks.map(() => ['5 km', '', '8 km', '', '5 km', '', '16 km'])];
    await assert.rejects(summarise(delimited([['June 2031'], ...plan])));
  });
});

describe('a list on its side', () => {
  const ROWS = [
    ['Race', 'Quay 5K', 'Moor Dash', 'Relays'],
    ['Date', '2031-03-08', '2031-04-19', 'TBC'],
    ['Start', '10:00', '11:30', ''],
    ['Venue', 'Quay', 'Moor', 'Park'],
    ['Approved', 'yes', 'no', 'yes'],
  ];
  for (const [format, content] of Object.entries({ csv: delimited(ROWS), html: page(ROWS), xlsx: workbook({ ROWS }) }))
    test(`is read from ${format}, less what it holds back`, async () => {
      assert.deepEqual((await summarise(content)).lines, ['2031-03-08 10:00 Quay 5K @ Quay', 'TBA Relays @ Park']);
    });

  test('never shows a hidden row', async () => {
    const files = workbookFiles({ Races: [...ROWS.slice(0, 4), ['Notes', 'Secret', 'Secret', 'Secret']] });
    const path = 'xl/worksheets/0.xml';
    files[path] = files[path].replace(/<row>(?!.*<row>)/, '<row hidden="1">');
    assert.doesNotMatch(JSON.stringify(await summarise(zipped(files)).catch(String)), /Secret/);
  });

  test('is no list under a line with its date', async () => {
    const { lines } = await summarise(['Date,2031-01-05', 'Event,Date,Venue', 'Quay 5K,2031-03-08,Quay']);
    assert.deepEqual(lines, ['2031-03-08 Quay 5K @ Quay']);
  });
});

test('a table of every team against every other gives a match for each cell', async () => {
  const { lines, said } = await summarise([
    'Home \\ Away,ASH,BEX,CRO,DEA',
    'Ashby,X,14 Sep 2031,21 Sep 2031,28 Sep 2031 14:00',
    'Bexley,15-13,,,TBC',
    'Crofton,,,-,',
    'Deal,5 Oct 2031,,,',
  ]);
  assert.deepEqual(lines, [
    '2031-09-14 Ashby v Bexley',
    '2031-09-21 Ashby v Crofton',
    '2031-09-28 14:00 Ashby v Deal',
    'TBA Bexley v Ashby 15-13',
    'TBA Bexley v Deal',
    '2031-10-05 Deal v Ashby',
  ]);
  assert.match(said, /home teams down its side/);
});

test('so does one of three teams, with further columns', async () => {
  const { lines } = await summarise([
    ',AYR,BUTE,COLL,Points',
    'Ayr,,7 Sep 2031,,3',
    'Bute',
    'Coll,14 Sep 2031,,,1',
    '* provisional',
  ]);
  assert.deepEqual(lines, ['2031-09-07 Ayr v Bute', '2031-09-14 Coll v Ayr']);
});
