import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { uidOf } from '../../../../src/formats/ical/write/uid.js';
import { toCsv } from '../../../../src/formats/table/write.js';
import { MAX_REPEAT_LENGTH, MAX_REPEATING_ROWS } from '../../../../src/model/limits.js';
import { openSource } from '../../../../src/sources/open-source.js';
import { delimited, readTable, serial, STYLES, workbook } from './sheets.js';

const byStart = (a, b) => `${a.startDate}${a.startTime}`.localeCompare(`${b.startDate}${b.startTime}`);

/** Every event and occurrence of 2026 to 2028, in order. */
async function expand(content, options = {}) {
  const { events, series = [], problems } = await readTable(content, options);
  const all = [...events, ...series.flatMap((one) => one.occurrences('2026-01-01', '2028-12-31').events)].sort(byStart);
  const days = all.map(({ startDate }) => startDate?.replace('2027-', '')).join(' ');
  return { all, days, series, messages: problems.map(({ message }) => message).join('\n') };
}

/** One row, in a sheet whose title says 2027. */
const row = (cells) => {
  const all = { Date: '2 March 2027', Event: 'Track', ...cells };
  return expand(delimited([['Fixtures 2027'], Object.keys(all), Object.values(all)]));
};

async function expectDays(expected, rows) {
  for (const cells of rows) {
    const { days, messages } = await row(cells);
    assert.deepEqual([days, messages], [expected, ''], JSON.stringify(cells));
  }
}

const lines = (...rows) => rows.join('\n');
const inDateCell = (texts) => texts.map((Date) => ({ Date }));

describe('words in the date cell', () => {
  test('every week, less a month', async () => {
    // prettier-ignore
    const texts = [
      'Every Tuesday except August', 'Tuesdays (not in August)', 'jeden Dienstag außer im August', 'dienstags, nicht im August', 'tous les mardis sauf en août',
      'todos los martes excepto agosto', 'toda terça-feira, exceto em agosto', 'ogni martedì tranne agosto', 'elke dinsdag behalve in augustus', 'varje tisdag utom augusti',
      'по вторникам, кроме августа', '毎週火曜日（8月を除く）', '매주 화요일 (8월 제외)', '每周二，8月除外', '每週二，8月除外', 'ทุกวันอังคาร ยกเว้นสิงหาคม', 'her salı, ağustos hariç',
      'setiap hari Selasa kecuali Agustus', 'كل ثلاثاء ما عدا أغسطس',
    ];
    const tuesdays = Array.from({ length: 52 }, (_, week) =>
      new Date(Date.UTC(2027, 0, 5 + 7 * week)).toISOString().slice(5, 10),
    );
    await expectDays(tuesdays.filter((day) => !day.startsWith('08')).join(' '), inDateCell(texts));
  });

  test('two weekdays, between two months', () =>
    // prettier-ignore
    expectDays('04-05 04-07 04-12 04-14 04-19 04-21 04-26 04-28 05-03 05-05 05-10 05-12 05-17 05-19 05-24 05-26 05-31', inDateCell([
      'Mondays and Wednesdays, April to May', 'Mon & Wed (Apr-May)', 'Mondays and Wednesdays in April and May', 'April to May, every Monday and Wednesday', 'Mondays and Wednesdays between April and May',
      'Mondays and Wednesdays from 1 April until 31 May', 'montags und mittwochs, April bis Mai', "lundis et mercredis, d'avril à mai", 'lunes y miércoles de abril a mayo',
      'segundas e quartas, de abril a maio', 'lunedì e mercoledì da aprile a maggio', 'maandag en woensdag, april t/m mei', 'måndagar och onsdagar, april till maj',
      'по понедельникам и средам с апреля по май', '4月〜5月 毎週月・水', '4月から5月まで毎週月曜と水曜', '매주 월, 수 4월부터 5월까지', '每周一、三，4月至5月',
      'ทุกวันจันทร์และวันพุธ เมษายน ถึง พฤษภาคม', 'her pazartesi ve çarşamba, Nisan-Mayıs', 'setiap Senin dan Rabu, April sampai Mei', 'كل اثنين وأربعاء من أبريل إلى مايو',
    ])));

  test('dashes between three weekdays list them, and a word between two spans them', async () => {
    await expectDays('04-05 04-07 04-09', inDateCell(['every Mon-Wed-Fri, 5 April to 11 April']));
    await expectDays('04-06 04-07 04-08', inDateCell(['every Tue to Thu, 5 April to 11 April']));
  });

  test('the first Sunday of the month', () =>
    // prettier-ignore
    expectDays('01-03 02-07 03-07 04-04 05-02 06-06 07-04 08-01 09-05 10-03 11-07 12-05', inDateCell([
      'First Sunday of the month', '1st Sunday', 'Monthly, on the first Sunday', 'jeden 1. Sonntag im Monat', 'le 1er dimanche du mois', 'primer domingo de cada mes',
      'primeiro domingo do mês', 'prima domenica del mese', 'eerste zondag van de maand', 'första söndagen i månaden', 'первое воскресенье месяца', '毎月第1日曜日',
      '매월 첫째 주 일요일', '每月第一个周日', 'วันอาทิตย์แรกของเดือน', 'her ayın ilk pazarı', 'Minggu pertama setiap bulan', 'أول أحد من كل شهر',
    ])));

  test('other days of a month', async () => {
    await expectDays('03-02 03-16', inDateCell(['1st & 3rd Tuesday in March', '第1・第3火曜日 3月']));
    await expectDays('02-26 03-26', inDateCell(['Last Friday of the month, February to March']));
    await expectDays('01-31 02-28', inDateCell(['last day of the month until February']));
    await expectDays('11-15 12-15', inDateCell(['15th of every month from November']));
    await expectDays(
      '03-09 03-16 03-23 03-30',
      inDateCell(['Tuesdays in March except the first Tuesday of the month']),
    );
  });

  test('may hold the time', async () => {
    const { all } = await row({ Date: 'Tuesdays 7-8.30pm from 21 December' });
    assert.deepEqual(
      all.map(({ editionId, endTime }) => `${editionId} ${endTime}`),
      ['2027-12-21T19:00 20:30', '2027-12-28T19:00 20:30'],
    );
  });

  test('have no end where no year is given, and keep to their months in each', async (t) => {
    t.mock.timers.enable({ apis: ['Date'], now: Date.UTC(2027, 5, 1) });
    const { days } = await expand(lines('Date,Event', '"First Monday, December to January",Talk'));
    assert.equal(days, '01-04 12-06 2028-01-03 2028-12-04');
  });

  test("keep to a season's months, and say where they assume them", async () => {
    const season = (Date) => expand(lines('Winter 2026/27', 'Date,Event', `${Date},Talk`));
    const { days, messages } = await season('First Monday December to January');
    assert.deepEqual([days, messages], ['2026-12-07 01-04', '']);
    assert.match((await season('Mondays')).messages, /taken to run from 2026-07-01 to 2027-06-30/);
  });
});

describe('columns', () => {
  test('every second week', () =>
    // prettier-ignore
    expectDays('03-02 03-16 03-30', [
      'Fortnightly', 'Every 2 weeks', 'every other Tuesday', 'Alternate Tuesdays', 'every second Tuesday', '14-tägig', 'alle zwei Wochen', 'tous les 15 jours', 'un mardi sur deux', 'quincenal',
      'quinzenal', 'ogni due settimane', 'om de week', 'varannan vecka', 'раз в две недели', '隔週', '격주', '每两周', 'ทุก 2 สัปดาห์', 'iki haftada bir', 'setiap 2 minggu',
      'كل أسبوعين', 'RRULE:FREQ=WEEKLY;INTERVAL=2',
    ].map((Repeats) => ({ Repeats, Until: '2027-04-05' }))));

  test('the ways to end', () =>
    expectDays('03-02 03-09 03-16 03-23 03-30', [
      ...['30/03/2027', '30 March', 'March', 'end of March', '5 weeks', '5 times'].map((Until) => ({
        Repeats: 'Weekly',
        Until,
      })),
      { Repeats: 'Weekly', 'End date': '2027-03-30' },
      { Repeats: 'Weekly', Date: '2-30 March 2027' },
      { Repeats: 'Weekly until 30 March' },
      { Repeats: 'FREQ=WEEKLY;UNTIL=20270330' },
      { Repeats: 'FREQ=WEEKLY;UNTIL=20270406T035959Z', Time: '19:00', 'Time zone': 'America/New_York' },
      { Repeats: 'Tuesdays', Date: '25 February 2027', Until: '2027-03-30' },
      { Weekly: 'yes', Until: '2027-03-30' },
      { Every: 'week', Until: '2027-03-30' },
      { Day: 'Tuesdays', 'End date': '2027-03-30' },
      { Wiederholung: 'wöchentlich', Bis: '30.03.2027' },
      { 繰り返し: '毎週', 終了日: '2027年3月30日' },
    ]));

  test('the ways to leave out', () =>
    expectDays(
      '03-02 03-23 03-30',
      [
        '9 and 16 March',
        'March 9, 16',
        '09/03/2027; 16/03/2027',
        '8-19 March',
        'Tuesday, March 9, 2027\n20270316',
        '9., 16. März',
      ].map((Except) => ({
        Repeats: 'Weekly',
        Until: '2027-03-30',
        Except,
      })),
    ));

  test('a count is of the dates that are held', () =>
    expectDays('03-02 03-16 03-23', [{ Repeats: 'Weekly', Until: '3 sessions', Except: '9 March' }]));

  test('a last date settles the order of day and month', () =>
    expectDays('03-02 03-09 03-16', [{ Date: '02/03/2027', Repeats: 'Weekly', Until: '16/03/2027' }]));

  test('an end that is near is that of each occurrence', async () => {
    const { all } = await row({
      Date: '6 March 2027',
      'End date': '7 March 2027',
      Repeats: 'First Saturday',
      Until: 'April',
    });
    assert.deepEqual(
      all.map(({ startDate, endDate }) => `${startDate} ${endDate}`),
      ['2027-03-06 2027-03-07', '2027-04-03 2027-04-04'],
    );
    const night = await row({ Time: '22:00-02:00', Repeats: 'Daily', Until: '3 March' });
    assert.deepEqual(
      night.all.map(({ endDate }) => endDate),
      ['2027-03-03', '2027-03-04'],
    );
    assert.equal(night.series[0].occurrences('2027-03-04', '2027-03-04').events.length, 1);
  });

  test('"Monthly" keeps to a weekday that the row names, and says so', async () => {
    const { days, messages } = await row({ Date: '18 March 2027', Day: 'Thursday', Repeats: 'Monthly', Until: 'May' });
    assert.equal(days, '03-18 04-15 05-20');
    assert.match(messages, /the third such day of each month/);
  });

  test('weekdays that do not follow each other are no one event', () =>
    expectDays('03-02 03-04 03-09 03-11', [{ Day: 'Tue & Thu', 'End date': '2027-03-12' }]));

  test('a timetable needs no dates', async () => {
    const { all, messages } = await expand(
      lines('Training 2027', 'Day,Time,Session', 'Monday,18:00,Swim', 'Thursday,19:00,Track'),
    );
    assert.deepEqual([all.length, all[0].name, all[0].editionId], [104, 'Swim', '2027-01-04T18:00']);
    assert.match(messages, /^"Monday" is taken to be every week[^\n]*$/);
    const plural = await expand(
      lines('Training 2027', 'When,Session', 'Mondays,Swim', 'Every Thursday,Track', '13 June,Gala'),
    );
    assert.deepEqual([plural.all.length, plural.messages], [105, '']);
  });

  test('rows that repeat alike are the races of one series', async () => {
    const { all, series } = await expand(
      lines(
        'Date,Event,Distance,Repeats,Until',
        ...['5k', '10k'].map((km) => `2027-03-02,Loop,${km},Weekly,2027-03-09`),
      ),
    );
    assert.equal(series.length, 1);
    assert.deepEqual(
      all.map(({ races }) => races.map(({ id }) => id).join()),
      ['loop-5,loop-10', 'loop-5,loop-10'],
    );
  });

  test('two series of one name at one moment stay apart', async () => {
    const { all } = await expand(
      lines(
        'Date,Event,Town,Repeats,Until',
        '2027-03-02,Run,Ayr,Weekly,2027-03-09',
        '2027-03-09,Run,Oban,Weekly,2027-03-16',
      ),
    );
    assert.equal(new Set(all.map(uidOf)).size, 4);
  });
});

describe('what only looks like a repeat', () => {
  test('stays one event', () =>
    expectDays('03-02', [
      { Repeats: 'No' },
      { Repeats: 'One-off' },
      { Frequency: 'Annual' },
      { Day: 'Tue/Wed' },
      { Schedule: 'Briefing on Monday night' },
    ]));

  test('stays the rows that list each date', async () => {
    const listed = (heading, cell) =>
      expand(lines(`Date,Event,${heading}`, `2027-03-02,Track,${cell}`, `2027-03-09,Track,${cell}`));
    for (const { days, messages } of [await listed('Frequency', 'Weekly'), await listed('Repeats', 'yes')])
      assert.deepEqual([days, messages], ['03-02 03-09', '']);
    const { days, messages } = await listed('Repeats', 'Weekly');
    assert.equal(days, '03-02 03-09');
    assert.match(messages, /also in row 3, so the rows are taken to list every date/);
  });

  test('is no series among dated rows', async () => {
    const { series, messages } = await expand(lines('Date,Event', '2027-03-06,Relay', 'Sunday,Long run'));
    assert.deepEqual(series, []);
    assert.match(messages, /"Sunday" is not a date/);
  });
});

describe('what is not understood', () => {
  test('is a problem, and never a long bar', async () => {
    const faults = [
      [{ Repeats: 'twice a week' }, /"twice a week" is not understood as a repeat/],
      [{ Repeats: '2 Sundays a month' }, /is not understood/],
      [{ Repeats: 'yes' }, /"yes" is not understood/],
      [{ Repeats: 'FREQ=WEEKLY;BYDAY=XX' }, /BYDAY cannot be "XX"/],
      [{ Repeats: 'FREQ=SECONDLY' }, /more than once a day/],
      [{ Repeats: 'Weekly', Except: 'May, '.repeat(MAX_REPEAT_LENGTH) }, /MAX_REPEAT_LENGTH/],
    ];
    for (const [cells, message] of faults) {
      for (const end of ['Until', 'End date']) {
        const { all, messages } = await row({ ...cells, [end]: '2027-11-30' });
        assert.deepEqual(
          all.map(({ startDate, endDate }) => [startDate, endDate]),
          [['2027-03-02', undefined]],
        );
        assert.deepEqual(
          all[0].details.find(({ label }) => label === end),
          { label: end, text: '2027-11-30' },
        );
        assert.match(messages, message);
      }
    }
  });

  test('in the date cell is shown in place of a date', async () => {
    for (const [Date, message] of [
      ['Tuesdays in term time', /not understood/],
      ['Every other Tuesday', /needs a first date/],
    ]) {
      const { all, messages } = await row({ Date });
      assert.deepEqual([all[0].startDate, all[0].dateText], [undefined, Date]);
      assert.match(messages, message);
    }
  });

  test('or is assumed, is reported', async () => {
    const reports = [
      [{ Repeats: 'Weekly', Except: 'school holidays' }, /"school holidays" is not understood, so no date is left out/],
      [{ Repeats: 'Weekly', Except: '10 March 2027' }, /has no date on 2027-03-10/],
      [{ Repeats: 'Weekly', Except: '06/04/2027' }, /"06\/04\/2027" is not understood/],
      [{ Repeats: 'Weekly (term time)' }, /has a remark that is not understood/],
      [{ Repeats: 'Monthly' }, /taken to be day 2 of the month/],
      [{ Date: 'Every second Tuesday' }, /taken to be once a month/],
      [{ Repeats: 'Weekly', Until: '2027-02-01' }, /has no date from 2027-03-02 to 2027-02-01/],
      [{ Repeats: 'FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30' }, /has no date from 2027-03-02 on/],
      [{ Day: 'Tuesday', Time: '19:00', 'End date': '2027-06-29' }, /makes one event of 120 days/],
      [{ Time: '19:00', Until: '2027-06-29' }, /makes one event of 120 days/],
      [{ Until: '2027-06-29' }, /makes one event of 120 days/],
      [{ Repeats: 'Tue-Thu' }, /taken to include the days between/],
      [{ Repeats: 'martedì - venerdì' }, /taken to include the days between/],
    ];
    for (const [cells, message] of reports) assert.match((await row(cells)).messages, message);
  });
});

describe('a dated row of the same name', () => {
  const HEADER = 'Date,Event,Time,Venue,Address,Status,Repeats,Until';
  const SERIES = '2027-03-02,Track,19:00-20:00,Stadium,1 Park Road,,Weekly,2027-03-23';
  const summary = ({ startDate, startTime, endTime, location, address, editionStatus, previousStartDate }) =>
    [startDate.slice(5), startTime, endTime, location, address, editionStatus, previousStartDate]
      .filter(Boolean)
      .join(' ');
  const changesBy = async (...rows) => {
    const [usual, changed] = [await expand(lines(HEADER, SERIES)), await expand(lines(HEADER, SERIES, ...rows))];
    assert.deepEqual(changed.all.map(uidOf).sort(), usual.all.map(uidOf).sort());
    assert.deepEqual([changed.messages, changed.all.every(({ recurring }) => recurring)], ['', true]);
    return changed.all.map(summary).filter((line) => !usual.all.map(summary).includes(line));
  };

  test('cancels or moves one date, which keeps its UID', async () => {
    assert.deepEqual(await changesBy('2027-03-09,TRACK,,,,Cancelled,,'), [
      '03-09 19:00 20:00 Stadium 1 Park Road canceled',
    ]);
    assert.deepEqual(await changesBy('2027-03-02,Track,18:00,Beach,,,,'), ['03-02 18:00 Beach 2027-03-02T19:00']);
    assert.deepEqual(await changesBy('11 March 2027 (was 9 March),Track,,,,,,'), [
      '03-11 19:00 20:00 Stadium 1 Park Road 2027-03-09T19:00',
    ]);
  });

  test('cancels it with "No" before the name', async () => {
    assert.deepEqual(await changesBy('2027-03-09,No track,,,,,,'), ['03-09 19:00 20:00 Stadium 1 Park Road canceled']);
  });

  test('cancels each date among its days', async () => {
    const changes = await changesBy('8-19 March 2027,Track,,,,Cancelled,,');
    assert.deepEqual(
      changes.map((line) => line.replace(/ .* /, ' ')),
      ['03-09 canceled', '03-16 canceled'],
    );
  });

  test('means the session at its time, or else all', async () => {
    const sessions = [
      HEADER,
      ...['07:00', '19:00'].map((time, index) => `2027-03-02,Swim,${time},Pool ${index},,,Weekly,2027-03-09`),
    ];
    const cancelled = async (time) =>
      (await expand(lines(...sessions, `2027-03-09,Swim,${time},,,Cancelled,,`))).all
        .filter((event) => event.editionStatus)
        .map((event) => event.editionId);
    assert.deepEqual(await cancelled('19:00'), ['2027-03-09T19:00']);
    assert.deepEqual(await cancelled(''), ['2027-03-09T07:00', '2027-03-09T19:00']);
  });

  test('on another day is an event of its own, and is reported if it was to cancel one', async () => {
    const extra = await expand(lines(HEADER, SERIES, '2027-03-10,Track,,,,,,'));
    assert.deepEqual([extra.days, extra.messages], ['03-02 03-09 03-10 03-16 03-23', '']);
    assert.match(
      (await expand(lines(HEADER, SERIES, '2027-03-10,Track,,,,Cancelled,,'))).messages,
      /none on 2027-03-10/,
    );
  });
});

describe('a series', () => {
  const SHEET = lines(
    'Date,Event,Time,Status,Repeats,Until',
    '2027-03-02,Track,19:00,,Weekly,2027-03-16',
    '2027-03-09,Track,,Cancelled,,',
  );

  test('is searched, opened and written as CSV', async () => {
    const source = openSource(new Blob([SHEET]));
    const { data } = await source.search({ criteria: { dateRange: { dateFrom: '2027-03-01', dateTo: '2027-03-31' } } });
    assert.deepEqual(
      data.map(({ editionId }) => editionId),
      ['2027-03-02T19:00', '2027-03-09T19:00', '2027-03-16T19:00'],
    );
    assert.equal((await source.getEvent('track', { editionId: '2027-03-16T19:00' })).startDate, '2027-03-16');
    assert.deepEqual((await readTable(await toCsv(data))).events, data);
  });

  test('gives the UIDs that rows of their own would', async () => {
    const listed = await expand(
      lines('Date,Event,Time', ...['02', '09', '16'].map((day) => `2027-03-${day},Track,19:00`)),
    );
    assert.deepEqual((await expand(SHEET)).all.map(uidOf), listed.all.map(uidOf));
  });

  test('is read from each tab of a workbook', async () => {
    const date = (day) => [serial(day), STYLES.date];
    const tab = (name, day) => [
      ['Date', 'Event', 'Repeats', 'Until'],
      [date(day), name, 'Weekly', date('2027-03-11')],
    ];
    const { days } = await expand(workbook({ Road: tab('Tempo', '2027-03-02'), Track: tab('Sprints', '2027-03-04') }));
    assert.equal(days, '03-02 03-04 03-09 03-11');
  });

  test('is refused past the limit of rows, and cut at that of occurrences', async () => {
    const rows = Array.from({ length: MAX_REPEATING_ROWS + 1 }, (_, index) => `2027-03-02,Run ${index},FREQ=DAILY`);
    await assert.rejects(readTable(lines('Date,Event,Repeats', ...rows)), {
      code: 'limit-exceeded',
      message: /MAX_REPEATING_ROWS/,
    });
    const { series } = await readTable(lines('Date,Event,Repeats', rows[0]));
    assert.equal(series[0].occurrences('0001-01-01', '9999-12-31').problems[0].code, 'recurrence-limit');
  });
});
