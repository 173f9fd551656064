// Step 1: the owner's events, as they were understood.
import { html, nothing, type TemplateResult } from 'lit';
import { eventCount } from '../../../i18n/event-count.js';
import { countryName, formatNumber } from '../../../i18n/format.js';
import type { Locale } from '../../../i18n/locale.js';
import { str } from '../../../i18n/messages.js';
import { isolated, renderIfLocal, renderStep } from '../controls/controls.js';
import { renderCopyable } from '../controls/copyable.js';
import type { Reading } from '../reading/reading.js';
import type { Session } from '../state/session.js';
import { cellsOfProblems } from './cell-notes.js';
import { headingOf } from './column-menu.js';
import { renderFailure } from './failure.js';
import { zoneName } from './option-lists.js';
import { problemText } from './problem-text.js';
import { isAskedAbout, renderQuestions } from './questions/reading-questions.js';
import { renderReadingOptions } from './reading-options.js';
import { rowName } from './row-names.js';
import { renderSheet } from './sheet-grid.js';
import { renderInputs } from './ways-in.js';
import { detailsText, unpublishedText } from './what-is-public.js';

function renderSummary(locale: Locale, reading: Reading, name = ''): TemplateResult {
  const { count, countOnMap, places } = reading;
  // The country and the zone may have been worked out, so they are said.
  const country = places?.home ? ` (${countryName(locale, places.home)})` : '';
  const placed = formatNumber(locale, countOnMap ?? 0) + country;
  const facts = [
    name && isolated(name),
    countOnMap && locale.msg(str`On the map: ${placed}`, { id: 'builder.onMap' }),
    places?.zone && isolated(zoneName(places.zone)),
    detailsText(locale, reading),
    unpublishedText(locale, reading),
  ];
  return html`<strong class=${count ? 'found' : ''}>${eventCount(locale, count)}</strong>
    ${facts.map((fact) => (fact ? ` · ${fact}` : nothing))}`;
}

/** Each in the owner's language, with the reader's own account under it. */
function renderProblems(locale: Locale, reading: Reading): unknown {
  // That one is asked as a question.
  const problems = reading.problems.filter(({ code }) => code !== 'unknown-withhold');
  if (!problems.length) return nothing;
  const heading = locale.msg('Problems', { id: 'builder.problems' });
  const cells = cellsOfProblems(reading.tables, problems);
  const items = problems.map((problem) => {
    const cell = cells.get(problem);
    const place = cell
      ? html`${rowName(locale, cell.row)} · <bdi>${headingOf(locale, cell.column)}</bdi>`
      : html`<bdi lang="en">${problem.where}</bdi>`;
    return html`<li>
      <strong>${place}</strong> ${problemText(locale, problem, cell?.text)}
      <p class="detail" lang="en" dir="ltr">${problem.message}</p>
    </li>`;
  });
  return html`<details class="problems" ?open=${cells.size < problems.length}>
    <summary>${heading} <span class="count">${formatNumber(locale, problems.length)}</span></summary>
    <div class="scrolls" tabindex="0" role="group" aria-label=${heading}>
      <ul>
        ${items}
      </ul>
    </div>
  </details>`;
}

function renderBookmark(session: Session): TemplateResult {
  const { locale } = session.state;
  const label = locale.msg('Address of this check, for a bookmark or a co-editor', { id: 'builder.bookmark' });
  return html`<details>
    <summary>${label}</summary>
    ${renderCopyable(session, location.href, label)} ${renderIfLocal(locale, location.href)}
  </details>`;
}

function renderReading(session: Session, reading: Reading): TemplateResult {
  const { input, locale } = session.state;
  return html`${reading.error && !isAskedAbout(reading) ? renderFailure(locale, reading.error, input?.link) : nothing}
    ${renderSheet(session, reading)} ${renderQuestions(session, reading)}
    <div class="folds">
      ${renderProblems(locale, reading)} ${renderReadingOptions(session, reading)}
      ${input?.link && reading.source ? renderBookmark(session) : nothing}
    </div>`;
}

export function renderEventsStep(session: Session): TemplateResult {
  const { input, reading, isBusy, locale } = session.state;
  const { msg } = locale;
  return renderStep(
    'data',
    msg('Your events', { id: 'builder.events' }),
    html`${renderInputs(session)}
      <p class="outcome" role="status">
        ${isBusy && !reading ? msg('Reading…', { id: 'builder.reading' }) : nothing}${reading?.source ? renderSummary(locale, reading, input?.file?.name) : nothing}
      </p>
      ${reading ? renderReading(session, reading) : nothing}`,
  );
}
