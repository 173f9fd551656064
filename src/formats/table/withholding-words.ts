// The headings and the cells that say what in a sheet is not for the public.

import GATES from '../../generated/words/gates.js';
import PEOPLE from '../../generated/words/people.js';
import STAMPS from '../../generated/words/stamps.js';
import VERDICTS from '../../generated/words/verdicts.js';
import { codesOf, LONGEST_PHRASE, vocabulary } from '../words/vocabulary.js';

const gateNamedBy = vocabulary(codesOf(GATES));

/** An `approval` holds a row back until it says yes, `shown` only where it says no, and `hidden` where it says yes. */
export const gateOf = (heading: string): ReturnType<typeof gateNamedBy> =>
  gateNamedBy(heading.slice(0, LONGEST_PHRASE).replace(/\([^()]*\)|[?？:]/g, ''));

/** What stands under "Approved", besides yes and no. */
export const verdictOf = vocabulary(codesOf(VERDICTS));

/** The headings that form services give to the moment of an answer. A `timestamp` may also be some other table's. */
export const stampOf = vocabulary(codesOf(STAMPS));

/** Headings that say, in any sheet, that they are about whoever sent the row in, or that they are not for the public. */
export const isPersonal = vocabulary(codesOf(PEOPLE, 'personal'), true);

/** In a form's answers, the ways to reach a person. */
export const isAddress = vocabulary(codesOf(PEOPLE, 'address'), true);

/** In a form's answers, a person's name, or perhaps the event's. */
export const nameKindOf = vocabulary(codesOf(PEOPLE, 'person', 'either'));

/** Whose address is there to be published. */
export const isOfOrganiser = vocabulary(codesOf(PEOPLE, 'organiser'), true);
