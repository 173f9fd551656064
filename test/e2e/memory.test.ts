import assert from 'node:assert/strict';
import { test } from 'node:test';
import { startSearchSite } from '../support/search-site.js';
import { sees } from '../support/sees.js';

const { open } = await startSearchSite({ '/tiles/': '<svg xmlns="http://www.w3.org/2000/svg"/>' });

const AT_A_TIME = 10;
const TILES = 'src="events.json" tiles="/tiles/{z}/{x}/{y}.svg"';
const ON_TILES = { shows: ['[part~=marker]', '.leaflet-tile-loaded'] };
const CASES = {
  '<event-calendar>': { markup: '<event-calendar src="events.json"></event-calendar>', shows: ['[part~=event]'] },
  '<event-source>': {
    markup: '<event-calendar><event-source src="events.json" label="Club"></event-source></event-calendar>',
    shows: ['[part~=event]'],
  },
  '<add-to-calendar>': { markup: '<add-to-calendar src="events.json"></add-to-calendar>', shows: ['button:enabled'] },
  '<race-card>': { markup: `<race-card ${TILES} structured-data></race-card>`, ...ON_TILES },
  '<event-map>': { markup: `<event-map ${TILES}></event-map>`, ...ON_TILES },
  '<event-search>': { markup: `<event-search ${TILES} sync-url></event-search>`, ...ON_TILES },
  'a map whose tiles failed': {
    markup: '<event-map src="events.json" tiles="/gone/{z}/{x}/{y}.svg"></event-map>',
    shows: ['[part~=marker]', '.land'],
    mounts: 20,
  },
  'a search with a card open': {
    markup: '<event-search src="events.json" without-map></event-search>',
    clicks: '[part~=result]',
    shows: ['dialog[open] race-card'],
    mounts: 20,
  },
  'a card with its menu open': {
    markup: '<race-card src="events.json" without-map></race-card>',
    clicks: '[part~=add-to-calendar]',
    shows: ['[part~=download]'],
    mounts: 20,
  },
};

/** Leaflet tidies up on timers that outlive a map. Held back for good, they show what they keep from being collected. */
function holdTimers() {
  const { setTimeout, clearTimeout } = window;
  window.held = new Map();
  window.setTimeout = (run, delay) => {
    if (!(delay >= 200)) return setTimeout(run, delay);
    const id = setTimeout(() => {});
    window.held.set(id, run);
    return id;
  };
  window.clearTimeout = (id) => void (window.held.delete(id) || clearTimeout(id));
}

async function mountAndRemove({ markup, clicks, shows, count }) {
  const mounts = Array.from({ length: count }, async () => {
    document.body.insertAdjacentHTML('beforeend', markup);
    const element = document.body.lastElementChild;
    await customElements.whenDefined(element.localName);
    const find = element.shadowRoot.querySelector.bind(element.shadowRoot);
    while (clicks && !find(clicks)) await new Promise(requestAnimationFrame);
    if (clicks) find(clicks).click();
    while (!shows.every((selector) => find(selector)) || find('.leaflet-tile:not(.leaflet-tile-loaded)')) {
      await new Promise(requestAnimationFrame);
    }
    element.remove();
    (window.removed ??= []).push(new WeakRef(element));
  });
  await Promise.all(mounts);
}

for (const [name, { mounts = 200, ...scene }] of Object.entries(CASES)) {
  test(`${name} leaves no node and no listener behind after ${mounts} mounts and removals`, async (t) => {
    const prepare = (page) => page.addInitScript(holdTimers);
    const page = await open(t, '', { reducedMotion: 'no-preference', prepare });
    await page.waitForLoadState();
    const devtools = await page.context().newCDPSession(page);
    // Only one menu is open at a time.
    const count = scene.clicks ? 1 : AT_A_TIME;
    async function usageAfter(total) {
      for (let done = 0; done < total; done += count) await page.evaluate(mountAndRemove, { ...scene, count });
      await sees(async () => {
        await devtools.send('HeapProfiler.collectGarbage');
        return page.evaluate(() => window.removed.filter((element) => element.deref()).length);
      }, 0);
      await page.evaluate(() => void (window.held.clear(), (window.removed = [])));
      await devtools.send('HeapProfiler.collectGarbage');
      const { usedSize } = await devtools.send('Runtime.getHeapUsage');
      return { megabytes: (usedSize / 1e6).toFixed(2), counts: await devtools.send('Memory.getDOMCounters') };
    }
    const [before, after] = [await usageAfter(20), await usageAfter(mounts)];
    t.diagnostic(
      `heap ${before.megabytes} → ${after.megabytes} MB, nodes ${before.counts.nodes} → ${after.counts.nodes}, ` +
        `listeners ${before.counts.jsEventListeners} → ${after.counts.jsEventListeners}`,
    );
    assert.deepEqual(after.counts, before.counts);
  });
}
