// Where the words of one language would mislead in another.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { distancesInTitle } from '../../../../src/formats/text/distances.js';
import { splitStatus } from '../../../../src/formats/text/status-words.js';
import { tablesAsRead } from '../../../../src/formats/table/tables-as-read.js';
import { readTable } from '../table/sheets.js';
import { summaryOf } from './summary.js';

const read = async (...lines) => summaryOf(await readTable(lines.join('\n')));
const codesOf = async (...lines) => (await readTable(lines.join('\n'))).problems.map(({ code }) => code);

test('listopad is October in Croatian and November in Polish, and a guess where nothing tells', async () => {
  assert.deepEqual(await read('Datum;Utrka', '8. listopada 2031;A'), ['A | 2031-10-08']);
  assert.deepEqual(await read('Data;Nazwa', '8 listopada 2031;A'), ['A | 2031-11-08']);
  const [event, problem] = await read('Date;Event', '8 listopada 2031;A');
  assert.equal(event, 'A | 2031-11-08');
  assert.match(problem, /month 11, as in Polish. In Croatian it is month 10/);
});

test('under English headings, a month gives its language away', async () => {
  for (const date of [
    '8 czerwca 2031',
    '8. kesäkuuta 2031',
    '8 Ιουνίου 2031',
    '2031. június 8.',
    '8 червня 2031',
    '8 ביוני 2031',
    '8 जून 2031',
    '8 tháng 6 2031',
    '۱۸ خرداد ۱۴۱۰',
    '8.VI.2031',
  ]) {
    assert.deepEqual(await read('Date;Event', `${date};A`), ['A | 2031-06-08'], date);
  }
});

test('a cell that is a heading in some language does not make a sheet that language’s', async () => {
  const listing = await readTable('Date,Event,Leader\nThu 5 June 2031,Ten,Dan\nTBC,Camp,Gio\n6 June 2031,1st VIII,');
  assert.equal(listing.understood.Language, undefined);
});

test('a lone approval in any language holds rows back, and changes nothing else', async () => {
  for (const [heading, yes, no] of [
    ['Zatwierdzone?', 'tak', 'nie'],
    ['Hyväksytty', 'TRUE', 'FALSE'],
    ['Đã duyệt', 'x', ''],
    ['Δημοσίευση', 'ναι', 'όχι'],
    ['Skryté', 'ne', 'ano'],
  ]) {
    const rows = [`Date;Event;${heading}`, `8 dic 2031;A;${yes}`, `9 dic 2031;B;${no}`];
    assert.deepEqual(await read(...rows), ['A | 2031-12-08'], heading);
  }
  assert.equal((await readTable('Date;Event;Publisher\n8 June 2031;A;no')).understood.Language, undefined);
});

test('JSON is read in the language of its keys', async () => {
  const records = [{ nazwa: 'Bieg', data: '8 czerwca 2031', miejscowość: 'Toruń', dystans: 'półmaraton' }];
  const listing = await readTable(JSON.stringify(records), {}, 'https://club.example/biegi.json');
  assert.deepEqual(summaryOf(listing), ['Bieg | 2031-06-08 | Toruń | 21.0975 km']);
});

test('a title in any feed has every language’s statuses and marathons, but no name is taken for one', () => {
  assert.deepEqual(splitStatus('ODWOŁANY: Bieg'), ['Bieg', 'canceled']);
  assert.deepEqual(splitStatus('Corrida - Huy'), ['Corrida - Huy']);
  const kmOf = (title) => distancesInTitle(title).map(({ km }) => km);
  assert.deepEqual(['Półmaraton Łódź', 'Ημιμαραθώνιος', 'Liverpool Marathon'].map(kmOf), [
    [21.0975],
    [21.0975],
    [42.195],
  ]);
});

test('small words keep their own language’s meaning', async () => {
  const [tuesdays] = await read('Data;Nazwa;Powtarzanie', '2031-06-03;A;wtorki do 30 czerwca 2031');
  assert.match(tuesdays, /… 2031-06-24 \(4\)$/);
  assert.deepEqual(await read('Datum;Název', '7. a 21. června 2031;B'), ['B | 2031-06-07', 'B | 2031-06-21']);
  assert.deepEqual(await read('Data;Denumire', '10.06.2031, marți;A'), ['A | 2031-06-10']);
  assert.deepEqual(await read('Tên giải;Ngày', 'A;Từ 21 đến 22/6/2031'), ['A | 2031-06-21..2031-06-22']);
  const [fromApril] = await read('Pvm;Tapahtuma;Toistuu', '2031-03-04;A;tiistaisin huhtikuusta');
  assert.match(fromApril, /^A \| 2031-04-01 .* … 2032-12-28/);
});

test('Hungarian dots have the month first, and Persian figures need their year', async () => {
  assert.deepEqual(await read('Versenynaptár 2031;', 'Dátum;Verseny', '06.08.;A'), ['A | 2031-06-08']);
  const problems = await codesOf('نام مسابقه,تاریخ برگزاری', 'A,1410-03-18', 'B,10/03/18', 'C,1410/12/31');
  assert.deepEqual(problems, ['bad-date', 'bad-date']);
});

test('a half of the day, at either end of a span, serves both', async () => {
  assert.deepEqual(await read('Tên giải;Ngày;Giờ', 'A;2031-06-08;4-6h chiều'), ['A | 2031-06-08 | 16:00-18:00']);
  assert.deepEqual(await read('Ras;Dyddiad;Amser', 'A;2031-06-08;6:30-8yh'), ['A | 2031-06-08 | 18:30-20:00']);
  assert.deepEqual(await read('दौड़;तारीख;समय', 'A;2031-06-08;शाम 5 से 7 बजे'), ['A | 2031-06-08 | 17:00-19:00']);
});

test('what these languages showed holds in English too', async () => {
  assert.deepEqual(await codesOf('Date;Event;Repeats', '2031-06-03;A;2 times a week'), ['invalid-repeat']);
  assert.match((await read('Date;Event;Repeats', '2031-03-01;A;Tuesdays from 1 April'))[0], /^A \| 2031-04-01 /);
  assert.match((await read('Event;Repeats', 'A;Mondays, Mar - Jun 2031'))[0], /^A \| 2031-03-03 .* 2031-06-30/);
  assert.deepEqual(await read('Date;Event;Time', '2031-06-08;A;18-30'), ['A | 2031-06-08 | 18:30']);
});

test('a sheet that lacks its dates is shown to its owner by the words of its own language', async () => {
  const error = await readTable('Nazwa;Miejsce;Prywatne\nBieg;Park;nie\nZebranie;Klub;tak').catch((cause) => cause);
  assert.equal(error.code, 'no-date-column');
  assert.deepEqual(
    tablesAsRead(error.layout, String)[0].rows.map(({ isWithheld }) => isWithheld),
    [false, true],
  );
});
