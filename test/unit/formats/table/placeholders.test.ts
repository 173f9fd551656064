// What programs write where they mean something else.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { summarise } from './summary.js';

const startsOf = ({ events }) => events.map(({ startTime }) => startTime);

test('00:00 is no start for a match, or where many events have it', async () => {
  const matches = await summarise([
    'Date,Time,Home,Away',
    '2031-03-08,00:00:00,Ashby,Bexley',
    '2031-03-09,11:00:00,Bexley,Ashby',
  ]);
  assert.deepEqual([startsOf(matches), matches.codes], [[undefined, '11:00'], ['assumed-start']]);
  const races = (...times) =>
    summarise(['Date,Race', ...times.map((time, day) => `2031-03-1${day} ${time},Race ${day}`)]);
  assert.deepEqual(startsOf(await races('00:00', '09:00', '00:00', '00:00')), [
    undefined,
    '09:00',
    undefined,
    undefined,
  ]);
  const night = await races('00:00', '09:00');
  assert.deepEqual([startsOf(night), night.codes], [['00:00', '09:00'], []]);
  assert.deepEqual(startsOf(await summarise(['Date,Time,Home,Away', '2031-03-08,12 am,Ashby,Bexley'])), ['00:00']);
});

test('one hour in UTC for every event may be a local midnight', async () => {
  const codesWith = async (nameOf, hourOf) =>
    (
      await summarise(
        JSON.stringify(
          Array.from({ length: 10 }, (_, day) => ({
            title: nameOf(day),
            date: `2031-03-1${day}T0${hourOf(day)}:00:00Z`,
          })),
        ),
      )
    ).codes;
  assert.deepEqual(
    await codesWith(
      (day) => `Race ${day}`,
      (day) => 7 + (day % 2),
    ),
    ['assumed-start'],
  );
  assert.deepEqual(
    await codesWith(
      (day) => `Race ${day}`,
      (day) => day,
    ),
    [],
  );
  assert.deepEqual(
    await codesWith(
      () => 'Club run',
      () => 8,
    ),
    [],
  );
});

test('many ends on a Monday are doubted, where others show that ends are not always the day after', async () => {
  const { lines, said } = await summarise([
    'Race,Start date,End date',
    'A,2031-03-09,2031-03-10',
    'B,2031-03-16,2031-03-17',
    'C,2031-03-22,2031-03-22',
    'D,2031-03-29,2031-03-30',
  ]);
  assert.equal(lines[0], '2031-03-09..2031-03-10 A');
  assert.match(said, /Many events run from a Sunday to the Monday/);
});

test('a program’s list in a cell is its items, and a Markdown link its words', async () => {
  const { events } = await summarise([
    'Date,Race,Tags',
    `2031-03-08,[Quay Dash](https://club.example/quay),"['Road', 'Club']"`,
    '2031-03-09,Moor Loop,[]',
  ]);
  assert.deepEqual(
    events.map(({ name, url, categories }) => [name, url, categories]),
    [
      ['Quay Dash', 'https://club.example/quay', ['Road', 'Club']],
      ['Moor Loop', undefined, undefined],
    ],
  );
});
