// Owners type a change into the cell that it concerns: "Cancelled" over the time, "(was 19 May)" after the date.

import DATES from '../../generated/words/dates.js';
import { dayNamedBy } from '../text/dates.js';
import { plainWords } from '../text/plain.js';
import { splitStatus, statusIn } from '../text/status-words.js';
import { fromWords } from '../words/file-language.js';
import { anyOf, whole } from '../words/patterns.js';
import type { EventRow } from './event-rows.js';

const LONGEST_CHANGE = 150;

const joinedBy = (words: string): RegExp => new RegExp(`^(.+?)[ ,;(-]*${whole(words)}[ :]*(.+?)\\)?$`);
const patterns = fromWords(DATES, ({ formerly, now }) => ({
  newThenOld: joinedBy(anyOf(formerly)),
  oldThenNew: joinedBy(anyOf(now, '→ ⇒ [-=]>')),
}));

/** The new date and the old one in `26 May (was 19 May)` or `19 May, moved to 26 May`. */
function movedIn(written: string): string[] | undefined {
  if (written.length > LONGEST_CHANGE || !/[\p{L}→⇒>]/u.test(written)) return undefined;
  const text = plainWords(written);
  const { newThenOld, oldThenNew } = patterns();
  const readings = [newThenOld.exec(text)?.slice(1), oldThenNew.exec(text)?.slice(1).reverse()];
  return readings.find((dates) => dates?.every(dayNamedBy));
}

/** Moves a status out of the time's cell, and a former date out of the date's. A cell under "New date" moves the event. */
export function liftChanges(eventRow: EventRow): void {
  const { values } = eventRow;
  if (values.startTime && /\p{L}{2}/u.test(values.startTime.replace(/[ap]m|uhr/gi, ''))) {
    const [time, marked] = splitStatus(values.startTime);
    const status = marked ?? statusIn(time);
    if (status === 'canceled' || status === 'postponed' || marked) {
      eventRow.status ??= status;
      values.startTime = /\d/.test(time) ? time : undefined;
    }
  }
  const [date, former] = dayNamedBy(values.newStartDate ?? '')
    ? [values.newStartDate, eventRow.dateText]
    : (movedIn(eventRow.dateText) ?? []);
  if (date && !former) eventRow.dateText = date;
  if (!date || !former) return;
  const { year, month = 0 } = dayNamedBy(former) ?? {};
  const { year: ownYear, month: ownMonth = 0 } = dayNamedBy(date) ?? {};
  if (year && !ownYear) {
    eventRow.yearHint = { year: year + Number(month - ownMonth > 6), isExact: true, source: 'the former date' };
  }
  eventRow.dateText = date;
  values.previousStartDate ??= former;
  // It is the former date's.
  if (date === values.newStartDate) delete values.weekday;
}
