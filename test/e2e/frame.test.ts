import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { createHandler } from '../../src/server/index.js';
import { launchBrowser } from '../support/browser.js';
import { pageWith, startKit, startSite } from '../support/site.js';

const open = (events) => (_, response) =>
  response.setHeader('access-control-allow-origin', '*').end(JSON.stringify(events));
const races = Array.from({ length: 25 }, (_, index) => ({
  name: `Race ${index + 1}`,
  startDate: `2027-07-${String(index + 1).padStart(2, '0')}`,
}));

const [browser, kit, site] = await Promise.all([
  launchBrowser(),
  startKit(),
  startSite({ '/races.json': open(races), '/juniors.json': open([{ name: 'Fun Run', startDate: '2027-06-20' }]) }),
]);
after(() => Promise.all([browser.close(), kit.close(), site.close()]));

const address = (query) => `${kit.url}/frame.html?src=${site.url}/races.json&lang=en&${query}`;
const RESIZE = `<script src="${kit.url}/frame-resize.js" defer></script>`;

async function visit(t, body, viewport = { width: 400, height: 700 }) {
  const context = await browser.newContext({ viewport });
  t.after(() => context.close());
  await context.clock.setFixedTime(new Date('2027-06-03T10:00:00Z'));
  const page = await context.newPage();
  site.files['/'] = pageWith(body);
  await page.goto(site.url);
  return { page, frame: await (await page.locator('iframe').first().elementHandle()).contentFrame() };
}

const fitsContent = (frame) =>
  frame.waitForFunction(() => Math.abs(innerHeight - document.body.getBoundingClientRect().height) <= 1);

async function assertOnScreen(page, locator) {
  await locator.evaluate((box) => Promise.all(box.getAnimations().map(({ finished }) => finished)));
  const [box, outer] = await Promise.all([locator.boundingBox(), page.locator('iframe').boundingBox()]);
  const bottom = Math.min(page.viewportSize().height, outer.y + outer.height);
  assert.ok(box.y >= Math.max(0, outer.y) && box.y + box.height <= bottom, JSON.stringify({ box, outer }));
}

test('several sources and an accent show, and text in the address stays text', async (t) => {
  const label = '<img src=x onerror=alert(1)>';
  const query = `view=list&label=${encodeURIComponent(label)}&src2=${site.url}/juniors.json&accent=0d6b60&onclick=alert(1)`;
  const { frame } = await visit(t, `<iframe src="${address(query)}"></iframe>`);
  await frame.getByText('Fun Run').waitFor();
  await frame.getByRole('checkbox', { name: label }).waitFor();
  // Their order varies, since a browser adds `style` only when it is first read.
  const attributes = await frame
    .locator('event-calendar')
    .evaluate((element) => Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value])));
  assert.deepEqual(attributes, { lang: 'en', view: 'list', style: '--racekit-accent: #0d6b60;', 'fit-height': '' });
  assert.equal(await frame.locator('img').count(), 0);
});

test('an address with no source says what it lacks', async (t) => {
  const { frame } = await visit(t, `<iframe src="${kit.url}/frame.html?src=javascript:alert(1)"></iframe>`);
  assert.match(await frame.getByRole('alert').innerText(), /frame\.html\?src=/);
});

test('the parent script fits the frame, also when it comes late, and heeds no other window', async (t) => {
  const frames = `<iframe src="${address('view=list')}"></iframe><iframe id="other" srcdoc="Other"></iframe>`;
  const { page, frame } = await visit(t, frames);
  await frame.getByText('Race 25').waitFor();
  await page.addScriptTag({ url: `${kit.url}/frame-resize.js` });
  await fitsContent(frame);
  const heights = await page.evaluate(async () => {
    const heard = new Promise((resolve) => addEventListener('message', ({ data }) => data.height === 7 && resolve()));
    document
      .querySelector('#other')
      .contentWindow.eval(`parent.postMessage({ type: 'racekit:height', height: 7 }, '*')`);
    await heard;
    return [...document.querySelectorAll('iframe')].map(({ clientHeight }) => clientHeight);
  });
  assert.ok(heights[0] > 1000);
  assert.equal(heights[1], 150);
});

for (const width of [400, 900]) {
  test(`a card opens where the visitor is in a frame taller than the screen, at ${width} px`, async (t) => {
    const body = `<iframe width="100%" src="${address('view=list')}"></iframe>${RESIZE}`;
    const { page, frame } = await visit(t, body, { width, height: 700 });
    const row = frame.getByText('Race 14');
    await row.waitFor();
    await fitsContent(frame);
    await row.evaluate((element) => element.scrollIntoView({ block: 'center' }));
    await page.waitForFunction(() => scrollY > 300);
    const before = await page.evaluate(() => scrollY);
    await row.click();
    await frame.getByRole('dialog').getByRole('heading', { name: 'Race 14' }).waitFor();
    await assertOnScreen(page, frame.getByRole('dialog'));
    assert.equal(await page.evaluate(() => scrollY), before);
  });
}

test('a short frame grows for a menu, and shrinks again', async (t) => {
  const { page, frame } = await visit(
    t,
    `<iframe width="100%" src="${address('element=race-card')}"></iframe>${RESIZE}`,
  );
  await frame.getByRole('heading', { name: 'Race 1' }).waitFor();
  await fitsContent(frame);
  await frame.getByRole('button', { name: 'Add to calendar' }).click();
  await frame.waitForFunction(() => {
    const menu = document.querySelector('race-card').shadowRoot.querySelector(':popover-open');
    return innerHeight >= 600 && menu?.scrollHeight <= menu?.clientHeight;
  });
  await assertOnScreen(page, frame.getByRole('dialog'));
  await page.keyboard.press('Escape');
  await fitsContent(frame);
});

test('where a sandbox drops the file, a tab of its own saves it', async (t) => {
  const sandbox = 'allow-scripts allow-popups allow-popups-to-escape-sandbox';
  const body = `<iframe width="100%" height="650" sandbox="${sandbox}" src="${address('element=race-card')}"></iframe>`;
  const { page, frame } = await visit(t, body);
  async function save(scope) {
    await scope.getByRole('button', { name: 'Add to calendar' }).click();
    await scope.getByText('Download .ics file').click();
  }
  await save(frame);
  const link = frame.getByRole('link', { name: 'Open this in a new tab' });
  await link.waitFor();
  await page.keyboard.press('Escape');
  const [tab] = await Promise.all([page.context().waitForEvent('page'), link.click()]);
  const [download] = await Promise.all([tab.waitForEvent('download'), save(tab)]);
  assert.match(readFileSync(await download.path(), 'utf8'), /SUMMARY;LANGUAGE=en:Race 1\r\n/);
});

test('the server serves every file that the two pages need', async () => {
  const handler = createHandler({ sources: [races] });
  for (const path of [
    'frame.html',
    'frame-page.js',
    'frame-page.css',
    'frame-resize.js',
    'builder/page.js',
    'builder/page.css',
    'racekit.single.min.js',
    'racekit-wordpress.zip',
  ]) {
    const response = await handler(new Request(`http://127.0.0.1/${path}`));
    assert.ok(readFileSync(`dist/${path}`).equals(Buffer.from(await response.arrayBuffer())), path);
  }
});

test('a page’s own listener gets the content’s height, with no script of ours', async (t) => {
  const listener = `<script>addEventListener('message', ({ data }) => {
    if (data?.type === 'racekit:height') document.querySelector('iframe').style.height = data.height + 'px';
  });</script>`;
  const { frame } = await visit(
    t,
    `${listener}<iframe width="100%" height="640" src="${address('view=list')}"></iframe>`,
  );
  await frame.getByText('Race 25').waitFor();
  await frame.waitForFunction(() => innerHeight > 1000);
  await fitsContent(frame);
});
