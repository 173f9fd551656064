import assert from 'node:assert/strict';
import { test } from 'node:test';
import { whyUnusable } from '../../../../src/server/reading.js';
import { delimited, readTable } from './sheets.js';

const names = ({ events }) => events.map(({ name }) => name).join(' ');
const gated = (heading, cells, options?) =>
  readTable(
    delimited([['Race', 'Date', heading], ...cells.map((cell, index) => [`R${index}`, `2027-06-1${index}`, cell])]),
    options,
  );

test('an approval holds back each row that it does not pass, in every language', async () => {
  const headings =
    'Approved?,Checked (Y/N),is_approved,Freigegeben,Validé,Aprobado,Aprovado,Approvato,Goedgekeurd,Godkänd,Одобрено,承認,승인,已审核,已審核,อนุมัติ,Onaylandı,Disetujui,معتمد';
  for (const heading of headings.split(',')) {
    const listing = await gated(heading, ['TRUE', 'FALSE', '', 'ja', 'pending']);
    assert.deepEqual([names(listing), listing.problems, listing.events[0].details], ['R0 R3', [], undefined], heading);
    assert.deepEqual(listing.withheld, [{ what: `3 rows that "${heading}" holds back`, where: 'rows 3, 4, 6' }]);
  }
});

test('initials, a day or the word itself approve, and any other word is a problem', async () => {
  const listing = await gated('Approved', ['JB', '2027-01-04', 'Approved', 'NO', 'TBC', 'ask Sam']);
  assert.equal(names(listing), 'R0 R1 R2');
  assert.deepEqual(listing.problems, [
    {
      code: 'unclear-approval',
      message: 'Held back, since the cell under "Approved" says neither yes nor no.',
      where: 'row 7',
    },
  ]);
});

test('"Published" and "Draft" hold back only the rows that say so', async () => {
  assert.equal(names(await gated('Published', ['yes', 'no', ''])), 'R0 R2');
  assert.equal(names(await gated('Draft', ['yes', 'no', ''])), 'R1 R2');
  assert.equal(names(await gated('Draft', ['draft', ''])), 'R1');
  assert.equal(names(await gated('Published', ['2027-01-04', ''])), 'R0 R1');
});

test('"Show" holds back only a row that says no, since it may head anything', async () => {
  assert.equal(names(await gated('show', ['true', 'false', 'tentative'])), 'R0 R2');
  assert.equal((await gated('Show', ['County Show', ''])).withheld, undefined);
});

test('where some rows are ticked as shown and none says no, a problem says that the blank ones show too', async () => {
  for (const heading of ['Show', 'Published', 'Sichtbar']) {
    const { problems, events } = await gated(heading, ['x', '', 'x', '']);
    assert.deepEqual([events.length, problems.map(({ code }) => code)], [4, ['assumed-public']], heading);
    assert.match(problems[0].message, /rows 3, 5/);
  }
  assert.deepEqual((await gated('Published', ['yes', 'no', ''])).problems, []);
});

test('withholding the approval, or the mark of a private row, publishes no row', async () => {
  assert.equal(names(await gated('Approved', ['yes', 'no'], { withhold: ['Approved'] })), 'R0');
  assert.equal((await gated('Private', ['no', 'yes'], { withhold: ['Private'] })).events[1].private, true);
});

test('headings need no approval, and further races go with their event', async () => {
  const { events } = await readTable(`Date,Event,Distance,Approved
June 2027,,,FALSE
13,Shown,5k,TRUE
,,10k,
,,15k,FALSE
20,Held,5k,FALSE
,,21k,TRUE`);
  assert.deepEqual(
    events.map(({ name, startDate, races }) => [name, startDate, races.map(({ distanceKm }) => distanceKm)]),
    [['Shown', '2027-06-13', [5, 10]]],
  );
});

test('a server takes a sheet whose rows are all held back, and does not keep the older one', async () => {
  const listing = await gated('Approved', ['ask Sam']);
  assert.deepEqual([listing.events, whyUnusable(listing)], [[], undefined]);
});

test("a form's timestamp and sender are withheld, and the organiser stays", async () => {
  for (const header of [
    'Timestamp,Email Address,Name,Phone number,Race,Date,Organiser',
    'Submission Date,Username,Full name,Mobile,Event name,Date,Organiser email',
    'Zeitstempel,E-Mail-Adresse,Dein Name,Telefonnummer,Veranstaltung,Datum,Veranstalter',
    'Horodateur,Adresse e-mail,Nom,Téléphone,Nom de la course,Date,Organisateur',
    'Marca temporal,Dirección de correo electrónico,Tu nombre,Teléfono,Carrera,Fecha,Organizador',
    'Carimbo de data/hora,Endereço de e-mail,Nome completo,Telefone,Corrida,Data,Organizador',
    'Informazioni cronologiche,Indirizzo email,Nome e cognome,Cellulare,Gara,Data,Organizzatore',
    'Tijdstempel,E-mailadres,Naam,Telefoonnummer,Wedstrijd,Datum,Organisator',
    'Tidstämpel,E-postadress,Ditt namn,Telefon,Tävling,Datum,Arrangör',
    'Отметка времени,Адрес электронной почты,Ваше имя,Телефон,Забег,Дата,Организатор',
    'タイムスタンプ,メールアドレス,氏名,電話番号,大会名,開催日,主催',
    '타임스탬프,이메일 주소,성명,전화번호,대회명,날짜,주최',
    '时间戳记,电子邮件地址,姓名,电话,比赛名称,日期,主办方',
    'ประทับเวลา,ที่อยู่อีเมล,ชื่อ-นามสกุล,เบอร์โทร,การแข่งขัน,วันที่,ผู้จัด',
    'Zaman damgası,E-posta Adresi,Ad Soyad,Telefon,Yarış,Tarih,Düzenleyen',
    'Cap waktu,Alamat email,Nama lengkap,Telepon,Lomba,Tanggal,Penyelenggara',
    'طابع زمني,عنوان البريد الإلكتروني,الاسم الكامل,رقم الهاتف,السباق,التاريخ,المنظم',
    'Aikaleima,Sähköpostiosoite,Surname,Tel,Kilpailu,Date,Organiser',
  ]) {
    const { events, withheld } = await readTable(
      `${header}\n02/11/2026 18:01:44,sam@home.example,Sam Sender,07700 900101,Tarn Dash,2027-06-13,jo@club.example`,
    );
    assert.deepEqual(
      [events[0].name, events[0].startDate, events[0].startTime],
      ['Tarn Dash', '2027-06-13', undefined],
      header,
    );
    assert.doesNotMatch(JSON.stringify(events), /2026|sam|0770/i, header);
    assert.match(JSON.stringify(events), /jo@club\.example/, header);
    assert.deepEqual(withheld.map(({ where }) => where.at(-1)).join(''), 'ABCD', header);
  }
});

test('the "Start time" of Microsoft Forms is not the start of the event', async () => {
  const { events } = await readTable(`Start time,Completion time,Email,Name,Last modified time,Event,Date,Time
11/2/26 18:01:44,11/2/26 18:03:10,sam@home.example,Sam Sender,,Tarn Dash,2027-06-13,10:00`);
  assert.deepEqual(events, [
    { id: 'tarn-dash', editionId: '2027-06-13T10:00', name: 'Tarn Dash', startDate: '2027-06-13', startTime: '10:00' },
  ]);
});

test('a form is known with its columns in another order, and with questions for headings', async () => {
  const { events } = await readTable(`Date,Name,What is the event called?,Email,Timestamp
2027-06-13,Sam Sender,Tarn Dash,sam@home.example,02/11/2026 18:01:44`);
  assert.deepEqual(events, [{ id: 'tarn-dash', editionId: '2027-06-13', name: 'Tarn Dash', startDate: '2027-06-13' }]);
});

test('a sheet that is no form keeps its contacts, and only says who sent a row in private', async () => {
  const { events } = await readTable('Name,Date,Email,Submitted by\nTarn Dash,2027-06-13,jo@club.example,Sam Sender');
  assert.match(JSON.stringify(events), /jo@club\.example/);
  assert.doesNotMatch(JSON.stringify(events), /Sam/);
});

test('in a form, "Name" is the event where nothing else is, and the columns option keeps a column', async () => {
  const form = 'Timestamp,Name,Date,Race,Submitted by\n2026-11-02 18:01,Tarn Dash,2027-06-13,10k,Jo Host';
  assert.equal(names(await readTable(form)), 'Tarn Dash');
  assert.equal((await readTable(form, { columns: { organizer: 'Submitted by' } })).events[0].organizer.name, 'Jo Host');
});

test('withhold names a column by its words, its number or its field, and never its neighbour', async () => {
  const sheet = 'Race,Date,"Key, holder",Notes,Kit\nTarn Dash,2027-06-13,Sam,Under the mat,Torch';
  for (const withhold of [
    [' key holder ', 'NOTES'],
    ['3', '4'],
    ['keyHolder', 'description'],
  ]) {
    const { events, problems } = await readTable(sheet, { withhold });
    assert.deepEqual(
      [events[0].details, events[0].description, problems],
      [[{ label: 'Kit', text: 'Torch' }], undefined, []],
    );
  }
  const { problems } = await readTable(sheet, { withhold: ['Keys'] });
  assert.deepEqual(
    problems.map(({ code }) => code),
    ['unknown-withhold'],
  );
  assert.match(problems[0].message, /no column, label or key "Keys"/);
});

test('each table of a sheet is withheld by its own headings', async () => {
  const { events } = await readTable('Race,Date,Key\nA,2027-06-13,secret\nKey,Race,Date\nsecret,B,2027-06-14', {
    withhold: ['Key'],
  });
  assert.deepEqual(
    events.map(({ name, details }) => [name, details]),
    [
      ['A', undefined],
      ['B', undefined],
    ],
  );
});
