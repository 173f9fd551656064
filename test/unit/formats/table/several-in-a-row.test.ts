// Dated tables with several events in a row.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { workbookFiles, zipped } from './sheets.js';
import { summarise } from './summary.js';

describe('lists that stand side by side', () => {
  test('are read one after the other', async () => {
    const { lines, codes } = await summarise(['Date,Race,,Date,Race', '2031-03-08,A,,2031-07-05,C', '2031-03-15,B']);
    assert.deepEqual([lines, codes], [['2031-03-08 A', '2031-03-15 B', '2031-07-05 C'], []]);
  });

  test('share the columns before them, and take the captions above them', async () => {
    const under = async (left, right) =>
      (await summarise([`,${left},,${right},`, 'Datum,Zeit,Titel,Zeit,Titel', '08.03.2031,10:00,A,11:00,B'])).lines;
    assert.deepEqual(await under('Nordhalle', 'Südhalle'), [
      '2031-03-08 10:00 A @ Nordhalle',
      '2031-03-08 11:00 B @ Südhalle',
    ]);
    assert.deepEqual(await under('Jugend', 'Senioren'), [
      '2031-03-08 10:00 A [Jugend]',
      '2031-03-08 11:00 B [Senioren]',
    ]);
  });

  test('are not a start and an end, or two teams and their scores', async () => {
    assert.equal(
      (await summarise(['Event,Date,Time,Date,Time', 'Camp,2031-03-08,10:00,2031-03-09,16:00'])).lines.length,
      1,
    );
    assert.equal(
      (await summarise(['Date,Team,Score,Team,Score', '2031-03-08,Ashby FC,2,Bexley FC,1'])).lines.length,
      1,
    );
  });

  test('are not the winners of a race', async () => {
    const { lines } = await summarise([
      'Date,Race,Start,Winner,Time,Winner,Time',
      '2031-03-08,Quay Dash,10:00,A,16:40,B,18:55',
    ]);
    assert.equal(lines.length, 1);
  });

  test('stay as they are where each has an approval', async () => {
    const { lines, said } = await summarise([
      'Date,Race,Approved,Date,Race,Approved',
      '2031-03-08,A,yes,2031-07-05,C,yes',
    ]);
    assert.deepEqual(lines, ['2031-03-08 A']);
    assert.match(said, /side by side/);
  });
});

describe('several matches in a row', () => {
  for (const [headings, first, second] of [
    ['Division 1,Division 2', '2031-03-08 Ashby v Bexley [Division 1]', '2031-03-08 Corby v Derby [Division 2]'],
    ['Court 1,Court 2', '2031-03-08 Ashby v Bexley @ Court 1', '2031-03-08 Corby v Derby @ Court 2'],
    ['6:30 PM,7:30 PM', '2031-03-08 18:30 Ashby v Bexley', '2031-03-08 19:30 Corby v Derby'],
    ['Match 1,Match 2', '2031-03-08 Ashby v Bexley', '2031-03-08 Corby v Derby'],
  ]) {
    test(`under ${headings} are an event each`, async () => {
      const { lines, codes } = await summarise([`Date,${headings}`, '2031-03-08,Ashby v Bexley,Corby v Derby']);
      assert.deepEqual([lines, codes], [[first, second], []]);
    });
  }

  test('may have no-break spaces, and a court that is not used', async () => {
    for (const [cells, count] of [
      ['Ashby\u00a0v\u00a0Bexley,Corby\u00a0v\u00a0Derby', 2],
      ['Ashby v Bexley,', 1],
    ]) {
      const { lines } = await summarise(['Date,Court 1,Court 2', `2031-03-08,${cells}`]);
      assert.deepEqual([lines[0], lines.length], ['2031-03-08 Ashby v Bexley @ Court 1', count]);
    }
  });

  test('need no header', async () => {
    const { lines } = await summarise(['8 March 2031,1 v 2,3 v 4', '15 March 2031,1 v 3,']);
    assert.deepEqual(lines, ['2031-03-08 1 v 2', '2031-03-08 3 v 4', '2031-03-15 1 v 3']);
  });

  test('are one where a second column only says it again', async () => {
    const { lines } = await summarise(['Date,Event,Banner', '2031-03-08,Ashby v Bexley,Cup: Ashby v Bexley']);
    assert.deepEqual(lines, ['2031-03-08 Ashby v Bexley']);
  });
});

describe('a card with a column for each team', () => {
  const MATCHES = ['2031-03-08 Lions v Ashby', '2031-03-08 Bexley v Cubs'];

  test('may call its teams anything', async () => {
    for (const rows of [
      ['Date,Lions,Cubs', '2031-03-08,Ashby (H),Bexley (A)', '2031-03-15,,'],
      ['Date,Lions,V,Cubs,V', '2031-03-08,Ashby,H*,Bexley,A', '2031-03-15,Break,?,,', ',* League match'],
    ]) {
      const { lines, codes } = await summarise(rows);
      assert.deepEqual([lines, codes], [MATCHES, []], rows[0]);
    }
  });

  test('where most cells say no side, has those as events of the teams that share them', async () => {
    const { lines } = await summarise([
      'Date,U12B,U13G',
      '2031-03-08,Training,Training',
      '2031-03-15,Ashby (A),Festival',
    ]);
    assert.deepEqual(lines, [
      '2031-03-08 Training [U12B,U13G]',
      '2031-03-15 Ashby v U12B',
      '2031-03-15 Festival [U13G]',
    ]);
  });

  function withHidden(heading, cell, ...rows) {
    const files = workbookFiles({
      Card: [['Date', 'Lions', 'Cubs', heading], ['2031-03-08', 'Ashby (H)', 'Bexley (A)', cell], ...rows],
    });
    const sheet = files['xl/worksheets/0.xml'].replace(
      '<sheetData>',
      '<cols><col min="4" max="4" hidden="1"/></cols>$&',
    );
    return summarise(zipped({ ...files, 'xl/worksheets/0.xml': sheet }));
  }

  test('shows nothing of a hidden column', async () => {
    const { lines, events } = await withHidden('Gate code', '4711');
    assert.deepEqual(lines, MATCHES);
    assert.doesNotMatch(JSON.stringify(events), /4711/);
  });

  test('obeys a hidden approval', async () => {
    const { events } = await withHidden('Approved', 'no', ['2031-03-15', 'Corby (H)', '', 'yes']);
    assert.deepEqual(
      events.map(({ startDate }) => startDate),
      ['2031-03-15'],
    );
  });
});

describe('a row for each week and a column for each weekday', () => {
  test('gives each session its own day, and says so', async () => {
    const { lines, codes } = await summarise([
      'Week of,Tuesday,Sunday',
      '3 March 2031,Hills 7pm,Long run',
      '10-16 March 2031,,Relay',
      '17 March 2031,,',
    ]);
    assert.deepEqual(lines, ['2031-03-04 19:00 Hills', '2031-03-09 Long run', '2031-03-16 Relay']);
    assert.deepEqual(codes, ['assumed-date']);
  });

  test('is not a list of events with ticks for their days', async () => {
    assert.deepEqual((await summarise(['Date,Event,Sat,Sun', '2031-03-08,Regatta,yes,no'])).lines, [
      '2031-03-08 Regatta',
    ]);
  });
});
