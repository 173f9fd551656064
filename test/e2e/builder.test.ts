// The builder's first two steps, and what it remembers.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { axeFaults } from '../support/axe.js';
import {
  button,
  choose,
  copyCode,
  drop,
  menu,
  openToAll,
  pasteLink,
  pick,
  plainSite,
  setUpSeason,
  summaryOf,
  take,
  useBuilder,
  wordsOf,
  workbook,
} from '../support/builder.js';
import { sees } from '../support/sees.js';

const openBuilder = useBuilder();

const question = (page, name) => page.getByRole('group', { name });
const seesCount = (page, count) => sees(async () => (await summaryOf(page)).split(' ')[0], String(count));
const chosenIn = (page, name) => menu(page, name).evaluate((select) => select.selectedOptions[0].text);

async function eventsOf(page) {
  await pick(page, 'WordPress');
  return JSON.parse((await take(page)).bytes).events;
}

test('the sheet shows what each column is taken for, and each problem on its cell, in the owner’s language', async (t) => {
  const page = await openBuilder(t, { lang: 'de' });
  await drop(page, workbook(), 'fixtures.xlsx');
  assert.equal(await wordsOf(page.locator('td.fault')), '31/04/2027 Ausgelassen: Der April hat 30 Tage');
  assert.equal(await wordsOf(page.locator('td.doubt')), 'Newport Nicht auf der Karte');
  assert.match(await summaryOf(page), /Als sonstige Angaben veröffentlicht: Sort, Phone und Marshals/);
  assert.deepEqual([await chosenIn(page, 'When'), await chosenIn(page, 'Race')], ['Datum', 'Name']);
  assert.equal(await chosenIn(page, 'Go'), 'Uhrzeit');
  assert.match(
    await wordsOf(page.locator('tbody tr', { hasText: 'Committee' }).locator('.withheld').nth(1)),
    /Committee/,
  );
  assert.equal(await page.locator('.stage').getByText('Committee').count(), 0);
});

test('a grid shows as a list, with each session’s weekday and each problem on its own session', async (t) => {
  const page = await openBuilder(t, { lang: 'de' });
  const weeks = 'Week,Tuesday,Thursday\n2031-03-03,Hills 7pm,Track 6:45\n2031-03-10,Tempo 6:30,Relays 7pm';
  await drop(page, Buffer.from(weeks), 'training.csv');
  await page.locator('td.doubt').first().waitFor();
  const wordsOfAll = async (selector) => Promise.all((await page.locator(selector).all()).map(wordsOf));
  assert.deepEqual(await wordsOfAll('.sheet th[scope=col]'), ['Datum', 'Uhrzeit', 'Name', 'Beschreibung']);
  const rows = await wordsOfAll('.sheet tbody tr');
  assert.deepEqual(
    rows.map((row) => /· (\w\w)/.exec(row)[1]),
    ['Di', 'Do', 'Di', 'Do'],
  );
  assert.deepEqual(
    rows.filter((row) => row.includes('19:30')).map((row) => /Track|Tempo|Hills|Relays/.exec(row)[0]),
    ['Track', 'Tempo'],
  );
});

test('pasted cells are read, and the sample sheet can be saved and opened again', async (t) => {
  const page = await openBuilder(t);
  await page.evaluate(() => navigator.clipboard.writeText('Date\tEvent\n2027-06-12\tHill Race\n2027-06-19\tRelay\n'));
  await page.locator('h1').click();
  await page.keyboard.press('ControlOrMeta+V');
  await page.locator('.stage').getByText('Hill Race').first().waitFor();

  await button(page, 'Paste cells').click();
  await page.keyboard.insertText('Date,Event\n2027-06-12,Moor Race');
  await button(page.locator('.cells'), 'Show').click();
  await seesCount(page, 1);

  const { name, bytes } = await take(page, 'Download a sample sheet');
  await page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/csv', buffer: bytes });
  await seesCount(page, 11);
  assert.equal(await page.locator('.question, .problems').count(), 0);
  assert.equal(await chosenIn(page, 'Entry link'), 'Entry page');
});

test('an unclear date order, country and zone are each asked about', async (t) => {
  const page = await openBuilder(t);
  await drop(page, 'Event,Date,Time,Venue\nHill Race,06/07/2027,10:00,Clubhouse\nRelay,08/07/2027,11:00,The track\n');
  await button(question(page, /Which day is .06\/07\/2027/), 'June 7, 2027').click();
  const country = question(page, 'In which country');
  await country.getByRole('combobox').selectOption('US');
  await button(country, 'Confirm').click();
  await country.waitFor({ state: 'detached' });
  const zone = question(page, 'In which time zone');
  await zone.getByRole('combobox').selectOption('America/Denver');
  await button(zone, 'Confirm').click();
  await page.locator('.question').waitFor({ state: 'detached' });
  assert.deepEqual(
    (await eventsOf(page)).map(({ startDate, timeZone }) => `${startDate} ${timeZone}`),
    ['2027-06-07 America/Denver', '2027-08-07 America/Denver'],
  );
});

test('a missing year and a missing column are asked about', async (t) => {
  const page = await openBuilder(t);
  await drop(page, 'Event,Date\nHill Race,13 June\nRelay,13 July\n');
  await button(question(page, 'In which year'), '2028').click();
  assert.equal((await eventsOf(page))[0].startDate, '2028-06-13');

  await drop(page, 'Event,Held\nHill Race,TBC\nRelay,TBC\n', 'other.csv');
  await question(page, 'Choose “Date” in the menu').waitFor();
  await choose(page, 'Held', 'Date');
  await seesCount(page, 2);
});

test('a place that is in no list is pointed out on a map, by keyboard too', async (t) => {
  const page = await openBuilder(t);
  await drop(
    page,
    'Event,Date,Where\nA,2027-06-12,Otley\nB,2027-06-13,Ilkley\nC,2027-06-14,Ripon\nD,2027-06-15,Our hut\n',
  );
  await button(question(page, /Where is .Our hut/), 'Point on the map').click();
  await page.getByRole('dialog').getByText('Harrogate').waitFor();
  await button(page.getByRole('dialog'), 'Confirm').press('Enter');
  await page.locator('.question').waitFor({ state: 'detached' });
  const [lon, lat] = (await eventsOf(page))[3].lonlat;
  assert.ok(Math.abs(lon + 1.67) < 0.1 && Math.abs(lat - 54.02) < 0.1, `${lon}, ${lat}`);
});

test('a few unknown towns are asked about at first, and the others on request', async (t) => {
  const page = await openBuilder(t);
  const rows = ['Aa', 'Bb', 'Cc', 'Dd', 'Ee'].map((name) => `${name} Race,2027-06-12,${name}thwaite,GB`);
  await drop(page, ['Event,Date,Town,Country', ...rows].join('\n'));
  await sees(() => page.locator('.question').count(), 3);
  await button(page.locator('.questions'), 'Show more').click();
  await sees(() => page.locator('.question').count(), 5);
});

test('the columns, filters and look survive a reload, and another sheet starts afresh', async (t) => {
  const page = await openBuilder(t);
  await setUpSeason(page);
  await pick(page, 'What’s next');
  await page.getByLabel('Page with all events').fill('www.club.example/races');
  await page.locator('.facets summary', { hasText: 'Category' }).click();
  await page.getByRole('checkbox', { name: 'Road' }).check();
  await pick(page, 'I can upload files');
  const [summary, code] = [await summaryOf(page), await copyCode(page)];
  assert.match(code, /more-href="https:\/\/www.club.example\/races" categories="Road"/);

  await page.reload();
  await sees(() => summaryOf(page), summary);
  assert.equal(await copyCode(page), code);
  await page.locator('.stage').getByText('Abbey Half').waitFor();

  await drop(page, 'Event,Date,Phone\nHill Race,2027-06-12,123\n');
  await seesCount(page, 1);
  assert.doesNotMatch(await copyCode(page), /categories/);
  assert.equal(await chosenIn(page, 'Phone'), 'Other detail');
});

test('nothing is handed out while an unpublished column may only have been renamed', async (t) => {
  const page = await openBuilder(t);
  await drop(page, 'Event,Date,Town,Gate code\nHill Race,2027-06-12,Otley,4711\n');
  await choose(page, 'Gate code', 'Do not publish');
  // The choice has put “Automatic” in front of the menu's options.
  await sees(() => chosenIn(page, 'Gate code'), 'Do not publish');
  await pick(page, 'WordPress');
  await drop(page, 'Event,Date,Town,Padlock\nHill Race,2027-06-12,Otley,4711\n');
  const lost = page.locator('.data').getByRole('group', { name: /Gate code.” is gone/ });
  await lost.waitFor();
  assert.equal(await button(page, 'Download my calendar').count(), 0);
  await choose(page, 'Padlock', 'Do not publish');
  await button(lost, 'Confirm').click();
  assert.doesNotMatch(JSON.stringify(await eventsOf(page)), /4711/);
});

test('a linked sheet’s address opens the same check in another browser', async (t) => {
  const site = await plainSite(t, { '/races.csv': openToAll('Event,Date,Nickname\nHill Race,06/07/2027,The Hill\n') });
  const page = await openBuilder(t);
  await pasteLink(page, `${site.url}/races.csv`);
  await button(page, 'July 6, 2027').click();
  await choose(page, 'Nickname', 'Name');
  await pick(page, 'Race card');
  await page.locator('summary', { hasText: 'Address of this check' }).click();
  const { hash } = new URL(await copyCode(page, '.data'));

  const other = await openBuilder(t, { hash });
  await other.locator('.stage race-card').getByRole('heading', { name: 'The Hill' }).waitFor();
  await other
    .locator('.stage')
    .getByText(/July 6/)
    .first()
    .waitFor();
});

test('a colour can be chosen and reset, and the preview has a phone’s width', async (t) => {
  const page = await openBuilder(t);
  await button(page, 'Try sample data').click();
  await pick(page, 'I can upload files');
  const colourOf = (locator) => locator.evaluate((one) => getComputedStyle(one).getPropertyValue('--colour'));
  const swatch = page.locator('span.swatch', { hasText: 'Trail' });
  const chip = page.locator('.stage [part~=category-trail]').first();
  await sees(async () => (await colourOf(chip)).includes(await colourOf(swatch)), true);

  await page.getByLabel('Colour', { exact: true }).fill('#0d6b60');
  await swatch.getByLabel('Trail').fill('#aa0000');
  await sees(() => colourOf(chip), '#aa0000');
  assert.match(await copyCode(page), /colors="Trail=#aa0000".*--racekit-accent: #0d6b60/);
  await button(page, 'Reset: Colour').click();
  await button(page, 'Reset: Trail').click();
  assert.doesNotMatch(await copyCode(page), /#[\da-f]{6}/);

  await button(page, 'Phone').click();
  assert.equal((await page.locator('.stage event-calendar').boundingBox()).width, 360);
});

test('the menu names a language in itself, also one that the browser lacks', async (t) => {
  const page = await openBuilder(t);
  await page.locator('header select').selectOption({ label: 'Cymraeg' });
  await sees(() => page.locator('html').getAttribute('lang'), 'cy');
});

for (const [lang, width, colorScheme] of [
  ['de', 1280, 'dark'],
  ['ar', 320, 'light'],
  ['el', 320, 'light'],
]) {
  test(`axe finds nothing in ${lang} at ${width} px, ${colorScheme}, and nothing is too wide`, async (t) => {
    const site = await plainSite(t, { '/closed.csv': 'Event,Date\n' });
    const page = await openBuilder(t, { lang, colorScheme, viewport: { width, height: 800 } });
    async function check() {
      await page.locator('details').evaluateAll((all) => all.forEach((details) => (details.open = true)));
      assert.deepEqual(await axeFaults(page), []);
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    }
    assert.doesNotMatch(await page.locator('h1').innerText(), /your events/);
    await pasteLink(page, `${site.url}/closed.csv`);
    await page.locator('[value=none]').check();
    await check();
    await drop(page, workbook(), 'fixtures.xlsx');
    await page.locator('.stage [part~=frame]:not([inert])').waitFor();
    await page.locator('[value=upload]').check();
    await check();
  });
}
