// A club's page with the built kit, for the end-to-end tests of the search and the map.
import assert from 'node:assert/strict';
import { after } from 'node:test';
import { launchBrowser } from './browser.js';
import { SEASON } from './search-events.js';
import { sees } from './sees.js';
import { pageWith, startKit, startSite } from './site.js';

/** Call it once in a test file. It closes all that it opens. */
export async function startSearchSite(files = {}) {
  const [browser, kit, site] = await Promise.all([
    launchBrowser(),
    startKit(),
    startSite({ '/events.json': SEASON, ...files }),
  ]);
  after(() => Promise.all([browser.close(), kit.close(), site.close()]));

  /** The page is closed after the test `t`, which fails if a script on it threw. */
  async function open(t, markup, { query = '', width = 1100, lang, head, prepare, ...options } = {}) {
    site.files['/'] = pageWith(kit.script + markup, { lang, head });
    kit.requests.length = site.requests.length = 0;
    const page = await browser.newPage({ viewport: { width, height: 800 }, reducedMotion: 'reduce', ...options });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.stack));
    t.after(async () => {
      await page.close();
      assert.deepEqual(errors, []);
    });
    await page.addInitScript(() => {
      const [realNow, startedAt] = [Date.now, Date.now()];
      Date.now = () => Date.parse('2027-06-03T12:00:00Z') + realNow() - startedAt;
    });
    await prepare?.(page);
    await page.goto(site.url + query, { waitUntil: 'commit' });
    return page;
  }
  return { kit, site, open };
}

export const lists = (page, titles) => sees(() => page.locator('[part~=result] .title').allInnerTexts(), titles);

export const button = (page, name) => page.getByRole('button', { name, exact: true });
