import assert from 'node:assert/strict';
import { test } from 'node:test';
import { button, startSearchSite } from '../support/search-site.js';
import { sees } from '../support/sees.js';

const TILE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"><path d="M0 0h256v256H0" fill="tan"/></svg>';
const { open, kit, site } = await startSearchSite({ '/tiles/': TILE });

const TILES = 'tiles="/tiles/{z}/{x}/{y}.svg"';
const mapWith = (attributes) => `<event-map src="events.json" ${attributes}></event-map>`;
const tileRequests = () => site.requests.filter(({ path }) => path.startsWith('/tiles/'));
const marker = (page) => page.locator('[part~=marker][aria-label^="Zürich"]');

/** Whether tiles that have loaded lie under each corner of the map, and none lies wholly outside it. */
const isTiled = (page) =>
  page
    .locator('[part=map]')
    .first()
    .evaluate((map) => {
      const box = map.getBoundingClientRect();
      const tiles = [...map.querySelectorAll('.leaflet-tile-loaded')].map((tile) => tile.getBoundingClientRect());
      const corners = [box.left + 2, box.right - 2].flatMap((x) => [box.top + 2, box.bottom - 2].map((y) => [x, y]));
      return (
        corners.every(([x, y]) =>
          tiles.some(({ left, right, top, bottom }) => left <= x && x <= right && top <= y && y <= bottom),
        ) &&
        tiles.every(
          ({ left, right, top, bottom }) =>
            right > box.left - 2 && left < box.right + 2 && bottom > box.top - 2 && top < box.bottom + 2,
        )
      );
    });

test('OpenStreetMap gets the origin under a no-referrer policy, is credited, and is asked only for what is in view', async (t) => {
  const referrers = [];
  const prepare = (page) =>
    page.route('https://tile.openstreetmap.org/**', (route) => {
      referrers.push(route.request().headers().referer);
      return route.fulfill({ contentType: 'image/svg+xml', body: TILE });
    });
  // A page on plain HTTP, as here, may send its origin to HTTPS.
  const page = await open(t, mapWith(''), {
    query: '?member=7',
    head: '<meta name="referrer" content="no-referrer">',
    prepare,
  });
  await sees(() => isTiled(page), true);
  assert.deepEqual([...new Set(referrers)], [`${site.url}/`]);
  assert.equal(referrers.length, await page.locator('.leaflet-tile').count());
  await page.getByRole('link', { name: 'OpenStreetMap' }).click({ trial: true });
});

test('a map that was hidden asks for no tile, and fills its box once shown', async (t) => {
  const page = await open(t, `<div hidden>${mapWith(`${TILES} tiles-attribution="Valley <Maps>"`)}</div>`);
  await page.locator('.leaflet-container').waitFor({ state: 'attached' });
  await page.setViewportSize({ width: 700, height: 800 });
  assert.deepEqual(tileRequests(), []);
  await page.evaluate(() => (document.querySelector('div[hidden]').hidden = false));
  await sees(() => isTiled(page), true);
  await marker(page).click({ trial: true });
  await page.getByText('Valley <Maps>').waitFor();
});

test('tiles that fail give way to the outline, with the markers on it', async (t) => {
  const page = await open(t, mapWith('tiles="/gone/{z}/{x}/{y}.png"'));
  await page.locator('.land').waitFor();
  await page.getByText('Natural Earth').waitFor();
  await marker(page).click({ trial: true });
  assert.equal(await page.locator('.leaflet-tile').count(), 0);
});

test('the outline has land under a town and none under a boat, near and far, and across the antimeridian', async (t) => {
  const places = { Taupō: [176.1, -38.7], Boat: [-175, -33], Savaiʻi: [-172.45, -13.62] };
  site.files['/pacific.json'] = Object.entries(places).map(([name, lonlat]) => ({
    name,
    lonlat,
    startDate: '2027-07-01',
  }));
  const page = await open(
    t,
    '<event-map src="pacific.json" tiles="none" style="--racekit-map-height: 700px"></event-map>',
  );
  const ashore = () =>
    page.locator('[part~=pin]').evaluateAll((pins) =>
      Object.fromEntries(
        pins.map((pin) => {
          const land = pin.getRootNode().querySelector('.land');
          const { x, y, width, height } = pin.getBoundingClientRect();
          const centre = new DOMPoint(x + width / 2, y + height / 2);
          return [
            pin.ariaLabel.split(' ')[0],
            land?.isPointInFill(centre.matrixTransform(land.getScreenCTM().inverse())),
          ];
        }),
      ),
    );
  await sees(ashore, { Taupō: true, Boat: false, Savaiʻi: true });
  await page.locator('event-map').evaluate((map) => map.setAttribute('text', 'Taupō'));
  await sees(ashore, { Taupō: true });
  for (let step = 0; step < 3; step++) await button(page, 'Zoom in').click();
  await sees(ashore, { Taupō: true });
});

test('map-consent holds back every tile until the visitor asks, and then asks no more on that page', async (t) => {
  const search = `<event-search src="events.json" map-consent ${TILES}></event-search>`;
  const page = await open(t, search + mapWith(`map-consent ${TILES}`));
  await page.locator('[part~=result]').first().click();
  await sees(() => button(page, 'Show map').count(), 3);
  await page.keyboard.press('Escape');
  assert.deepEqual(tileRequests(), []);
  assert.deepEqual(
    kit.requests.filter(({ path }) => path.includes('leaflet')),
    [],
  );
  await page.locator('event-search .body').getByRole('button', { name: 'Show map' }).press('Enter');
  await sees(() => marker(page).count(), 2);
  await sees(() => isTiled(page), true);
  await page.locator('event-search [aria-label=Map]:focus').waitFor();
});

const TALL_PAGE = `${mapWith(TILES)}<div style="height: 2000px"></div>`;
const placeOnMap = (page) =>
  marker(page).evaluate((pin) =>
    [pin.getBoundingClientRect().x, Math.round(pin.getBoundingClientRect().y + scrollY)].join(),
  );

test('the wheel scrolls the page past the map, and zooms only with Ctrl', async (t) => {
  const page = await open(t, TALL_PAGE);
  const before = await placeOnMap(page);
  await page.mouse.move(200, 350);
  await page.mouse.wheel(0, 100);
  await sees(() => page.evaluate(() => scrollY), 100);
  assert.equal(await placeOnMap(page), before);
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, 100);
  await sees(async () => (await placeOnMap(page)) === before, false);
  assert.equal(await page.evaluate(() => scrollY), 100);
});

test('one finger scrolls the page past the map, and two move the map', async (t) => {
  const page = await open(t, TALL_PAGE, { width: 360, isMobile: true, hasTouch: true });
  const before = await placeOnMap(page);
  const devtools = await page.context().newCDPSession(page);
  async function swipe(columns) {
    const at = (y) => columns.map((x, id) => ({ x, y, id }));
    await devtools.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: at(330) });
    for (const y of [310, 290, 270, 270])
      await devtools.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: at(y) });
    await page.evaluate(() => new Promise(requestAnimationFrame));
    await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }
  await swipe([60, 160]);
  await sees(async () => (await placeOnMap(page)) === before, false);
  assert.equal(await page.evaluate(() => scrollY), 0);
  const moved = await placeOnMap(page);
  await swipe([60]);
  await sees(() => page.evaluate(() => scrollY > 0), true);
  assert.equal(await placeOnMap(page), moved);
});
