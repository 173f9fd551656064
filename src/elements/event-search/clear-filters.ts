import { html, type TemplateResult } from 'lit';
import type { EventSearch } from './event-search.js';

export function renderClear({ locale: { msg }, state, results }: EventSearch, className: string): TemplateResult {
  function clear(): void {
    state.clear();
    results.focusCount();
  }
  return html`<button class=${className} @click=${clear}>${msg('Clear filters', { id: 'clearFilters' })}</button>`;
}

export const renderNoMatches = (host: EventSearch): TemplateResult =>
  html`<p>${host.locale.msg('No events match your search.', { id: 'empty.search' })}</p>
    ${renderClear(host, 'button')}`;
