// Each format as a user meets it: decoded, detected, read, searched and written out again.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { readCourse } from '../../../../src/formats/course/read-course.js';
import { decode } from '../../../../src/formats/decode.js';
import { validateICalendar } from '../../../../src/formats/ical/read/validate.js';
import { toICalendar } from '../../../../src/formats/ical/write/to-icalendar.js';
import { toJsonLd } from '../../../../src/formats/schema-org/to-json-ld.js';
import { parseXml } from '../../../../src/formats/xml.js';
import { MAX_FIELD_LENGTH } from '../../../../src/model/limits.js';
import { readEvent } from '../../../../src/model/read-event.js';
import { openSource } from '../../../../src/sources/open-source.js';
import { seasonFile } from '../../../bench/season-files.js';
import { calendar, component, entry } from '../../formats/ical/read/feeds.js';
import { STYLES, workbookFiles, zipped } from '../../formats/table/sheets.js';
import { FULL_EVENT } from '../../model/full-event.js';

const bytesAt = (path) => readFileSync(new URL(`../../formats/${path}`, import.meta.url));
const textAt = (path) => bytesAt(path).toString();
const season = (format) => seasonFile(format, 2).toString();

const JUNE = { dateRange: { dateFrom: '2027-06-01', dateTo: '2027-06-30' } };

/** Every event must be one that the model takes as it is, with an identity of its own, and that can be exported. */
async function readFile(content, options = {}) {
  const source = openSource(new Blob([content]), options);
  await source.search({ criteria: { ...JUNE, text: 'r' }, facets: ['months'], timeZone: 'Asia/Tokyo' });
  const { data } = await source.search({ size: 8 });
  assert.equal(new Set(data.map(({ id, editionId }) => `${id} ${editionId}`)).size, data.length, 'Editions collide.');
  const problems = [];
  // Escaping a link, or joining fields into an id, can take a very long one past the limit of a field.
  if (content.length < MAX_FIELD_LENGTH / 10) {
    for (const event of data) assert.deepEqual(readEvent(event, 'event', problems), event);
  }
  assert.deepEqual(problems, []);
  await toICalendar(data, { problems: [], includeAttendees: true });
  for (const event of data) toJsonLd(event);
  if (data[0]) assert.equal((await source.getEvent(data[0].id))?.id, data[0].id);
  return data.length;
}

function readFiniteCourse(text) {
  const finite = (key, value) => (assert.ok(typeof value !== 'number' || Number.isFinite(value), key), value);
  return JSON.stringify(readCourse(Buffer.from(text)), finite);
}

function checkCalendar(text) {
  for (const { where } of validateICalendar(text)) assert.match(where, /^line \d+$/);
  return true;
}

const withRules = (...rules) =>
  calendar(entry('UID:a', 'SUMMARY:Run', 'DTSTART;TZID=Europe/Paris:20270101T090000', ...rules));

const inZone = (lines) =>
  calendar(component('VTIMEZONE', 'TZID:Club', lines), entry('UID:a', 'DTSTART;TZID=Club:20270613T090000'));

const WORKBOOK = workbookFiles({
  Races: [
    ['Date', 'Race', 'Time'],
    [[46_551, STYLES.date], 'Hill race', [0.4, STYLES.time]],
  ],
});
const SHEET = 'xl/worksheets/0.xml';
const withPart = (path) => (xml) => readFile(zipped({ ...WORKBOOK, [path]: xml }, 0));

const TYPED = [
  { title: 'Hill race', date: '13/06/2027 9am', lat: '47,1', lon: 8, prices: ['£5'], distanceKm: '10k' },
  { name: 'Dusk run', startDate: '2027-06-13T19:00:00+02:00', endDate: '2027-06-13T20:00:00Z', updatedAt: 1.8e9 },
];
const LINKED = {
  _embedded: {
    events: [
      {
        title: 'Quay race',
        start: '2027-06-13T09:00:00+01:00',
        status: { code: 'postponed' },
        venue: { title: 'Quay', address: { town: 'Wick' }, lat: 58, lon: -3 },
        organised_by: { club: { title: 'Club', contacts: [{ email: 'a@club.example' }] } },
        media: { poster: '/poster.jpg' },
        links: [{ rel: 'self', href: '/1' }],
        races: [{ categories: ['A'], course: { distance_km: 8, circuit: { distance_km: 2 } } }],
      },
    ],
  },
};
const FOREIGN = { list: { a: { what: { en: 'Run' }, when: ['2027-06-13'], heats: [{ km: 5 }, { km: 10 }] } } };
const PATHS = { events: 'list', name: 'what', startDate: 'when[0]', 'races.distanceKm': 'heats[].km' };

const ROUNDS = {
  season: '2026/27',
  rounds: [
    {
      name: 'Round 1',
      date: '2027-06-12',
      games: [{ teams: [{ name: 'Ayr' }, { name: 'Oban' }], score: { ft: [2, 1] } }],
    },
    {
      name: 'Round 2',
      games: { '2027-06-19': [{ home: 'Oban', away: 'Ayr', venue: { name: 'Park', lat: 56.4, lng: -5.5 } }] },
    },
  ],
};
const WRAPPED = [
  {
    id: 1,
    attributes: {
      title: { rendered: 'Quay race' },
      date: '2027-06-13',
      races: [
        { name: 'Long', km: 10 },
        { name: 'Short', km: 5 },
      ],
    },
  },
  { title: 'Track', rrule: { freq: 'weekly', byweekday: [1], dtstart: '2027-06-01T19:00' }, exdate: ['2027-06-08'] },
  { title: 'Swim', daysOfWeek: [3], startRecur: '2027-06-01', endRecur: '2027-07-01' },
  { title: 'Hills', dates: ['2027-06-03', '2027-06-10'], prices: ['£5'], organizer: { name: 'Club' } },
];
const YAML = `---
usual: &usual { venue: Quay, time: 9.30 }
races:
  - <<: *usual
    name: "Quay race"
    date: 2027-06-13
    notes: |
      Bring a map.
  - { name: Hill race, date: 20 June 2027, km: [5, 10], full: true }
`;
const TABLES = `<h2>June 2027</h2><table><caption>Road</caption><thead><tr><th colspan="2">Date<th>Race<th>Entry</thead>
<tr><td rowspan="2">Sun<td rowspan="2"><time datetime="2027-06-13">13th</time><td>Quay race<td><a href="/enter">Enter</a>
<tr><td><s>Hill race</s> Cancelled<td><table><tr><td>Closed</table></table>`;
const REPEATS = `Date,Event,Start,Finish,Repeats,Until,Except,Status
02/03/2027,Track,7pm-8.30,,Weekly,30/06/2027,"23/03/2027, August",
16/03/2027,Track,,,,,,Cancelled
"Mondays and Wednesdays, April to September",Swim,10.30,1.00,,,,
07/03/2027,Long run,9am (reg) 10am start,,First Sunday of the month,10 times,,
04/03/2027,Hills,7.15,,FREQ=WEEKLY;INTERVAL=2;COUNT=9,,20270318,
26 May 2027 (was 19 May),Five,22:00,02:00,,,,
`;

const HILL = [100, 130, 0, 160, 900, 150].map((metres, index) => [8, 50 + index / 1000, metres]);
const GPX = `<gpx><wpt lat="50.1" lon="8"><name>Top</name></wpt><trk><trkseg>
${HILL.map(([lon, lat, ele]) => `<trkpt lat="${lat}" lon="${lon}"><ele>${ele}</ele></trkpt>`).join('\n')}</trkseg></trk></gpx>`;
const feature = (type, coordinates) => ({ properties: { name: 'Top' }, geometry: { type, coordinates } });

const NAMES = 'Date,Race\n2027-06-13,Zürich 東京 🏃\n';

/** For each parser: what to try with an input, and its samples. */
export const FILE_PARSERS = {
  'an event file': [readFile, JSON.stringify({ version: 1, events: [FULL_EVENT] })],
  'JSON as it is typed': [readFile, JSON.stringify(TYPED)],
  'JSON in rounds': [readFile, JSON.stringify(ROUNDS)],
  'JSON of other programs': [readFile, JSON.stringify(WRAPPED)],
  YAML: [readFile, YAML],
  'HTML tables': [readFile, TABLES],
  'a linked REST list': [readFile, JSON.stringify(LINKED)],
  'JSON of another shape': [(text) => readFile(text, { fields: PATHS }), JSON.stringify(FOREIGN)],
  'the paths of fields': [
    (text) => readFile(JSON.stringify(FOREIGN), { fields: Object.fromEntries(new URLSearchParams(text)) }),
    decodeURIComponent(String(new URLSearchParams(PATHS))),
  ],
  'JSON-LD': [readFile, textAt('schema-org/fixtures/season.json'), JSON.stringify(toJsonLd(FULL_EVENT))],
  'a web page': [readFile, textAt('schema-org/fixtures/page.html')],
  IVES: [readFile, textAt('ives/season.xml')],
  iCalendar: [readFile, textAt('ical/read/club.ics')],
  vCalendar: [readFile, textAt('ical/read/club.vcs')],
  'the checker of calendars': [checkCalendar, textAt('ical/read/club.ics'), textAt('ical/read/club.vcs')],
  'a recurrence rule': [
    (rule) => readFile(withRules(`RRULE:${rule}`, 'EXRULE:FREQ=MONTHLY;BYMONTHDAY=7')),
    'FREQ=MONTHLY;INTERVAL=2;BYDAY=MO,-1FR;BYHOUR=9,18;BYSETPOS=1,-2;COUNT=20',
    'RSCALE=GREGORIAN;FREQ=YEARLY;BYWEEKNO=23,-1;BYYEARDAY=160;SKIP=FORWARD;WKST=SU;UNTIL=20290101T000000Z',
  ],
  'a time-zone definition': [
    (lines) => readFile(inZone(lines)),
    /BEGIN:STANDARD[^]*END:DAYLIGHT/.exec(textAt('ical/read/club.ics'))[0],
  ],
  'a time zone’s name': [
    (name) => readFile(calendar(entry('UID:a', `DTSTART;TZID="${name}":20270613T090000`))),
    '(UTC+01:00) Amsterdam, Berlin',
    '/mozilla.org/20070129_1/Europe/Paris',
  ],
  CSV: [readFile, season('csv'), REPEATS],
  'a grid of weekdays or of teams': [
    readFile,
    'Time,Mon,Tue,Wed\n18:00,Judo,"Kata 7-8pm\nHall",-\n18:30,Judo,,Yoga',
    'Day,5-6pm,Seniors\nMon,Juniors,19:00\nFri,,7pm',
    'Class,Times\nKata,"Mondays 7pm except March\nJudo, Fridays from 19h to 20h, hall"',
    'Date,1st XI,H/A,2nd XI,H/A,New date\n8 March 2031,Ashby,H,Bexley,A,\n15 Mar,Corby (A),,X,,22 Mar',
    'Date,U12,U13\n8 March 2031,Training,Training\n15 Mar,Ashby (A),Cup',
    'Week of,Tue,Thu\n3 March 2031,Hills 7pm,Track\n10-16 March 2031,,Relay',
    'Date,Court 1,Court 2\n8 March 2031,A v B,C v D\n15 March 2031,A v C,',
  ],
  'lists that are laid out for the eye': [
    readFile,
    ',North,,South\nDate,Time,Event,Time,Event\n8 March 2031,10:00,A,11:00,B\n,12:00,C',
    'Monday\n17:00,Judo\nFriday\n18:00,Yoga',
    'Group,Day,Time\nA,Mon,"5-6pm\n7-8pm"\n,Fri,6pm\nB,,7pm',
    'Plan 2031\nSat,8,March,Quiz\nSat,15,,Talk\nSat,5,April,AGM',
    'Event,Town\nQuiz (8 March 2031),Ayr\n15 March 2031: Talk,Oban',
    'Date;Event\n5, 12 & 19 April 2031;A\n4-5-6 May 2031;B\n7 June 2031, time TBC;C',
    '{"teams":[{"name":"A","training":["Mo 17:00-18:00","Fr 18:00 Hall"]}]}',
    '{"date":["2031-03-08","2031-03-15"],"title":{"0":"Quiz","1":"Talk"}}',
  ],
  'wall calendars, turned tables and remarks on a timetable': [
    readFile,
    'Feb 2027\nMon,Tue,Wed,Thu,Fri,Sat,Sun\n1,2,3,4,5,6,7\n,Quiz 7pm\n8,9,10,11,12,13,"14\nRun"\n15,16,17,18,19,20,21\n22,23,24,25,26,27,28',
    'Event,Quiz,Talk\nDate,2031-03-08,TBC\nTime,19:00,',
    ',A,B,C\nAyr,X,8 Mar 2031,2-1\nBute,TBC,,\nColl,15 Mar 2031,,',
    'Summer (April to September)\nDays,Time,Event,Notes\nM/W/F,6pm,A,\nSunday,9am,B (first Sunday of the month),odd weeks',
  ],
  'a workbook’s archive': [readFile, bytesAt('table/fixtures/xlsxwriter.xlsx')],
  'a workbook’s sheet': [withPart(SHEET), WORKBOOK[SHEET]],
  'a workbook’s number formats': [
    withPart('xl/styles.xml'),
    `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-809]d\\ mmm &quot;of&quot; yy;@"/></numFmts>
    <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="20"/></cellXfs></styleSheet>`,
  ],
  GPX: [readFiniteCourse, GPX],
  GeoJSON: [
    readFiniteCourse,
    JSON.stringify({ features: [feature('MultiLineString', [HILL]), feature('Point', HILL[0])] }),
  ],
  'XML with entities': [
    (text) => parseXml(text).name,
    `<?xml version="1.0"?><!DOCTYPE a [<!ENTITY t "Z&#252;rich"><!ENTITY c 'LC &t; &amp;'>]><x:a x:by="&t;">&c;&u;<![CDATA[<]]></x:a>`,
  ],
  'an encoding': [
    (bytes) => decode(bytes).text,
    Buffer.from(`\ufeff${NAMES}`, 'utf16le'),
    Buffer.from(Uint32Array.from(`\ufeff${NAMES}`, (character) => character.codePointAt(0)).buffer),
    Buffer.from('<?xml version="1.0" encoding="shift_jis"?>\x93\x8c\x8b\x9e', 'latin1'),
    Buffer.from('SUMMARY:Z\xc3\r\n \xbcrich \xe6\r\n \x9d\xb1', 'latin1'),
  ],
};
