import { pacer } from '../../query/indexed/slices.js';
import type { EventSearch } from './event-search.js';

const ROWS_AT_A_TIME = 2;
/** As many as the list's box shows, so that the rest are drawn out of sight. */
const ROWS_IN_A_FRAME = 8;

const afterFrame = (): Promise<void> => new Promise((resume) => requestAnimationFrame(() => setTimeout(resume)));

/**
 * Lays out the rows that are about to be drawn a few at a time, and ends once the last are painted. A slow phone that
 * lays out or paints a whole page of them in one task misses a key.
 */
export async function staggerRows(host: EventSearch): Promise<void> {
  const pauseIfDue = pacer();
  await host.updateComplete;
  // A row that is hidden loses the focus.
  const rows = [...host.renderRoot.querySelectorAll('.list li:not(:focus-within)')];
  for (const row of rows) row.classList.add('unlaid');
  while (rows.length) {
    const ofFrame = rows.splice(0, ROWS_IN_A_FRAME);
    while (ofFrame.length) {
      await pauseIfDue();
      const next = ofFrame.splice(0, ROWS_AT_A_TIME);
      for (const row of next) row.classList.remove('unlaid');
      next[0]?.getBoundingClientRect();
    }
    await afterFrame();
  }
}
