// The calendar where the visitor's zone, the printer or an accessibility audit is part of the question.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { sampleEvents } from '../../demo/sample-events.js';
import { axeFaults } from '../support/axe.js';
import { launchBrowser } from '../support/browser.js';
import { pageWith, startKit, startSite } from '../support/site.js';

const WEEKLY = [
  'BEGIN:VCALENDAR',
  'VERSION:2.0',
  'BEGIN:VEVENT',
  'UID:track@club.example',
  'SUMMARY:Track night',
  'DTSTART;TZID=Europe/London:20270302T190000',
  'RRULE:FREQ=WEEKLY',
  'END:VEVENT',
  'END:VCALENDAR',
].join('\r\n');
const LONG = 'The Forty-Seventh Annual Valley Harriers Midsummer Handicap and Barbecue, Heat';
const HEATS = [1, 2, 3, 4, 5, 6].map((heat) => ({
  name: `${LONG} ${heat}`,
  startDate: `2027-08-1${heat % 2}`,
  ...(heat === 6 && { endDate: '2027-08-11' }),
}));

let browser, kit, site;
before(async () => {
  [browser, kit, site] = await Promise.all([
    launchBrowser(),
    startKit(),
    startSite({
      '/weekly.ics': WEEKLY,
      '/heats.json': [...HEATS, ...HEATS.map((heat) => ({ ...heat, name: `${heat.name}b` }))],
      '/samples.json': sampleEvents('2027-06-03'),
      '/zones.json': [
        { name: 'All day', startDate: '2027-12-29', timeZone: 'Europe/Copenhagen' },
        { name: 'Tokyo', startDate: '2027-12-05', startTime: '07:00', timeZone: 'Asia/Tokyo' },
        { name: 'Online', startDate: '2027-12-12', startTime: '02:00', timeZone: 'UTC' },
      ],
    }),
  ]);
});
after(() => Promise.all([browser.close(), kit.close(), site.close()]));

async function open(t, markup, { width = 1100, timezoneId = 'Europe/London', lang } = {}) {
  site.files['/'] = pageWith(kit.script + markup, {
    lang,
    head: '<style>html { color-scheme: light dark } body { margin: 0 }</style>',
  });
  const page = await browser.newPage({ viewport: { width, height: 800 }, timezoneId, reducedMotion: 'reduce' });
  t.after(() => page.close());
  await page.clock.setFixedTime('2027-06-03T12:00:00Z');
  await page.goto(site.url);
  await page.locator('[part~=event]').first().waitFor();
  return page;
}

const entries = (page) =>
  page
    .locator('[part~=event]')
    .evaluateAll((all) =>
      all.map((entry) =>
        [entry.closest('td').dataset.date, ...[...entry.children].map((line) => line.textContent)].join(' '),
      ),
    );

for (const [timezoneId, online] of Object.entries({
  'Pacific/Honolulu': '2027-12-11 Online 16:00',
  'Europe/Copenhagen': '2027-12-12 Online 03:00',
  'Pacific/Kiritimati': '2027-12-12 Online 16:00',
})) {
  test(`from ${timezoneId}, a race keeps its own day and hour, and only a UTC time is converted`, async (t) => {
    const page = await open(t, '<event-calendar src="zones.json" date="2027-12"></event-calendar>', { timezoneId });
    assert.deepEqual(await entries(page), ['2027-12-05 Tokyo 07:00 GMT+9', online, '2027-12-29 All day']);
  });
}

test('time-zone converts every zoned time, and no all-day date', async (t) => {
  const page = await open(
    t,
    '<event-calendar src="zones.json" date="2027-12" time-zone="Europe/London"></event-calendar>',
  );
  assert.deepEqual(await entries(page), ['2027-12-04 Tokyo 22:00', '2027-12-12 Online 02:00', '2027-12-29 All day']);
});

test('a weekly 19:00 in London stays 19:00 across the clock change, seen from New York', async (t) => {
  const page = await open(t, '<event-calendar src="weekly.ics" date="2027-03"></event-calendar>', {
    timezoneId: 'America/New_York',
    lang: 'en-GB',
  });
  assert.deepEqual((await entries(page)).slice(-2), [
    '2027-03-23 Track night 19:00 GMT',
    '2027-03-30 Track night 19:00 BST',
  ]);
});

for (const [view, width] of [
  ['month', 1100],
  ['month', 360],
  ['year', 1100],
]) {
  test(`printing a ${view} at ${width} px gives the period that is shown, with every title in full`, async (t) => {
    const page = await open(t, '<event-calendar src="heats.json" date="2027-08"></event-calendar>', { width });
    for (const name of ['Previous', 'Previous', 'Next', 'Next'])
      await page.getByRole('button', { name, exact: true }).click();
    if (view === 'year') await page.getByRole('button', { name: 'Year' }).click();
    await page
      .locator(view === 'year' ? '.busy' : '[part~=event]')
      .first()
      .waitFor();
    await page.emulateMedia({ media: 'print' });
    // The browser lays the page out as soon as this event returns.
    const whole = await page.locator('event-calendar').evaluate(({ shadowRoot }) => {
      dispatchEvent(new Event('beforeprint'));
      const titles = [...shadowRoot.querySelectorAll('[part~=event] .title')];
      return titles.filter(
        (title) => title.scrollHeight <= title.clientHeight + 1 && title.scrollWidth <= title.clientWidth + 1,
      ).length;
    });
    assert.equal(whole, 12);
  });
}

async function assertAccessible(page, what) {
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    const isTooWide = await page.evaluate(() =>
      [
        document.documentElement,
        document.querySelector('event-calendar').shadowRoot.querySelector('[part=frame]'),
      ].some(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth),
    );
    const faults = [...(await axeFaults(page)), ...(isTooWide ? ['too wide'] : [])];
    assert.deepEqual(faults, [], `${what}, ${colorScheme}`);
  }
}

for (const width of [320, 1100]) {
  test(`axe finds nothing in any view or state of the calendar at ${width} px, and nothing is too wide`, async (t) => {
    const page = await open(
      t,
      `<event-calendar tiles="none"><event-source src="samples.json" label="Club"></event-source>
      <event-source src="weekly.ics" label="Training" color="gold"></event-source><event-source src="gone.ics" label="League"></event-source></event-calendar>`,
      { width },
    );
    const click = (name) => page.getByRole('button', { name }).first().click();
    const steps = [
      ['month, with filters', () => click('Search and filter'), '.filter-bar :is(.toggle, select)'],
      ['a month with bars', () => click(/^Next$/), '[data-date="2027-07-15"]'],
      ['month picker', () => click(/^July 2027/), '.month-picker'],
      ['menu', () => click('Add to calendar'), '[part=download]'],
      ['week', () => click('Week'), '.week td'],
      ['year', () => click('Year'), '.busy'],
      ['list', () => click('List'), '.list .row'],
      ['empty', () => page.getByRole('searchbox').fill('qqqqqq'), '[part=empty] button'],
      ['list in a dialog', async () => (await click('Clear filters'), click(/^Date to be announced/)), 'dialog .row'],
      ['card in a dialog', () => page.locator('dialog .row').click(), 'race-card [part=title]'],
    ];
    for (const [what, act, sign] of steps) {
      await act();
      await page.locator(sign).first().waitFor();
      await page.locator('.view[aria-busy=false]').waitFor();
      await assertAccessible(page, what);
      if (await page.locator('.popover').count()) await page.keyboard.press('Escape');
    }
  });
}
