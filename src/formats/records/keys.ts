// What a key says about its value, beyond what it would say as a sheet's heading.

import HEADING_PARTS from '../../generated/words/headingParts.js';
import KEYS from '../../generated/words/keys.js';
import type { Meaning } from '../table/heading-index.js';
import { meaningsOf } from '../table/headings.js';
import { cached } from '../text/cached.js';
import { plainWords } from '../text/plain.js';
import { listsOf, perLanguage } from '../words/file-language.js';
import { anyOf } from '../words/patterns.js';

/** Asked of every key of every entry, and a file has few different ones. */
function remembered<Answer>(ask: (key: string) => Answer): (key: string) => Answer {
  const answerTo = cached(ask);
  return (key) => answerTo(key.slice(0, 100));
}

/** `gameDate` and `game_date` as `game date`. */
export const wordsOfKey = (key: string): string =>
  key
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, ' ')
    .replace(/[\s_.-]+/g, ' ')
    .trim();

function endingIn(words: () => string): (key: string) => boolean {
  const pattern = perLanguage(() => new RegExp(`(?:^| )${anyOf(words())}$`));
  return remembered((key) => pattern().test(plainWords(wordsOfKey(key))));
}

export const meaningsOfKey = remembered<Meaning[]>(meaningsOf);

export const mayMean = (key: string, fields: RegExp): boolean =>
  meaningsOfKey(key).some(({ field }) => fields.test(field));

/** Lists that hold events, whatever the events' own keys. */
export const isEventList = endingIn(() => listsOf(KEYS).events);

/** Lists that have dates and are no events, or are not for the public. */
export const isOtherList = endingIn(() => listsOf(KEYS).others);

/** The days on which one event is held. */
export const isDayList = endingIn(() => listsOf(KEYS).days);

export const isSideList = endingIn(() => listsOf(KEYS).sides);

export const isSeason = endingIn(() => listsOf(HEADING_PARTS).season);

/** Objects that only hold an entry's own keys. */
export const isWrapper = remembered((key) =>
  /^(attributes|fields|node|properties|props|extended ?props|acf|meta|metadata|data|details|info|frontmatter|item|event|race|match|fixture|game)$/i.test(
    wordsOfKey(key),
  ),
);

const isIdentifier = endingIn(() => 'ids? uuid guid uid slug etag hash kind typename rest_url');
const STAMP = /(^| )(created|updated|modified|generated|scraped|fetched|synced|published (at|on)|date gmt)( |$)/i;

/** What a database keeps about an entry. It says nothing of the event, so nothing is lost with it. */
export const isBookkeeping = remembered(
  (key) => key.toLowerCase() !== 'id' && (/^[_$@]/.test(key) || isIdentifier(key) || STAMP.test(wordsOfKey(key))),
);

const isLayout = endingIn(
  () =>
    'sort(_order)? index order weight layout template colou?r css css_class class_names? (custom|css|text)_style icon editable',
);
const EMBLEM = /(^| )(crest|badge|thumbnail)( |$)|. logo|logo ./i;

/** What a program keeps for itself. It would mean nothing on a card. */
export const isForPrograms = remembered((key) => isBookkeeping(key) || isLayout(key) || EMBLEM.test(wordsOfKey(key)));
