import type { Event } from '../../model/event.js';
import { pacer } from '../../query/indexed/slices.js';
import { unlessSlow } from '../../sources/delay.js';
import type { EventSearch } from './event-search.js';

const ROWS_AT_A_TIME = 2;
/** A hidden tab, or a frame that is out of sight, is not painted. */
const PATIENCE_MS = 100;

const afterFrame = (): Promise<unknown> =>
  unlessSlow(new Promise((resume) => requestAnimationFrame(() => setTimeout(resume))), PATIENCE_MS);

/**
 * Puts new rows in place of the old from the top, as many in each frame as the device has time for: a slow phone that
 * draws a whole page of them in one task misses a key. The last is left to come with the new count and facets.
 */
export async function replaceRows(host: EventSearch, events: Event[]): Promise<void> {
  const { list } = host;
  const pane = host.renderRoot.querySelector('.list');
  if (!pane || !host.results.query.value) return;
  pane.scrollTo(0, 0);
  const last = events.length - 1;
  const pauseIfDue = pacer(afterFrame);
  for (let from = 0; from < last; from += ROWS_AT_A_TIME) {
    const to = Math.min(from + ROWS_AT_A_TIME, last);
    const mixed = (list.events = [...events.slice(0, to), ...list.events.slice(to)]);
    if (list.box) list.draw(from, to);
    else {
      // The message for no results is still in the list's place.
      host.requestUpdate();
      await host.updateComplete;
    }
    // Lays them out now, so that their cost is known. Painting them takes about half as long again.
    pane.getBoundingClientRect();
    await pauseIfDue();
    const hasLaterAnswer = list.events !== mixed;
    if (hasLaterAnswer) return;
  }
}
