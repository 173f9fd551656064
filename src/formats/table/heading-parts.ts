// Headings that are put together from words that we know: `venue.name`, `to_date`, `Team Heim`, `Spieldatum`.

import HEADING_PARTS from '../../generated/words/headingParts.js';
import { fromWords } from '../words/file-language.js';
import { anyOf } from '../words/patterns.js';
import type { Field } from './fields.js';
import { lookUp, lookUpShortened, type Meaning } from './heading-index.js';

const MOST_WORDS = 6;

const SHORT_FORMS = new Map(
  `desc:description descr:description loc:location addr:address dt:date tm:time evt:event org:organiser cat:category cats:category
  reg:registration img:image pic:image href:url uri:url comp:competition div:division opp:opponent oppo:opponent rd:round rnd:round
  locality:city label:name nextdate:date utcdate:date dom:domicile ext:exterieur eq:equipe eqa:equipea eqb:equipeb`
    .split(/\s+/)
    .map((pair) => pair.split(':') as [string, string]),
);
/** Words that programs put around the one that matters. */
const PADDING =
  /^(data|attributes|properties|fields|acf|meta|value|text|rendered|html|formatted|display|iso|str|full|short|long|official|main|at|on|to|zur|zum|a)$/;
/** What the row is about. Many languages join it to the next word. */
const subject = fromWords(
  HEADING_PARTS,
  ({ subjectBefore, subjectAfter }) => new RegExp(`^${anyOf(subjectBefore)}(?=.)|(?<=.)${anyOf(subjectAfter)}$`),
);

const same = (fields: string): Partial<Record<Field, Field>> =>
  Object.fromEntries(fields.split(' ').map((field) => [field, field]));
const DATES = 'startDate endDate registrationOpens registrationCloses previousStartDate';

/** Beside a part that means one of `kinds`, the other part has only the meanings in `turns`, which it turns as given. */
const COMPOUNDS: { kinds: Field[]; turns: Partial<Record<Field, Field>> }[] = [
  { kinds: ['startDate'], turns: same(`${DATES} timeZone`) },
  { kinds: ['startTime'], turns: same('startTime endTime') },
  { kinds: ['url'], turns: same('url registrationUrl resultsUrl photosUrl image courseUrl') },
  { kinds: ['registrationUrl'], turns: same('registrationOpens registrationCloses prices') },
  { kinds: ['team'], turns: same('homeTeam awayTeam opponent') },
  {
    kinds: ['score'],
    turns: {
      ...same('score homeScore awayScore teamScore opponentScore'),
      homeTeam: 'homeScore',
      awayTeam: 'awayScore',
      team: 'teamScore',
      opponent: 'opponentScore',
    },
  },
  {
    kinds: ['location', 'address', 'coordinates'],
    turns: same('location address city region1 region2 countryIso latitude longitude coordinates'),
  },
  {
    kinds: ['name'],
    turns: same(
      'name location city region1 countryIso organizer categories sport homeTeam awayTeam team opponent competition round',
    ),
  },
];

function meaningsOfWords(words: string[]): Meaning[] | undefined {
  const keys = [words, words.filter((word) => !PADDING.test(word))].map((kept) => kept.join(''));
  // The last form is for `Spielstaette`, from a keyboard without umlauts.
  for (const key of keys.flatMap((whole) => [whole, whole.replace(subject(), ''), whole.replace(/(?<=[aou])e/g, '')])) {
    const found = lookUp(SHORT_FORMS.get(key) ?? key) ?? (key.length > 4 ? lookUp(key.replace(/s$/, '')) : undefined);
    if (found) return found;
  }
  return undefined;
}

function compoundOf(kindWords: string[], otherWords: string[]): Meaning[] {
  const kind = meaningsOfWords(kindWords);
  const others = kind && meaningsOfParts(otherWords);
  if (!others) return [];
  return COMPOUNDS.flatMap(({ kinds, turns }) => {
    const parts = kind.filter(({ field }) => kinds.includes(field));
    const part = parts.find(({ isSure }) => isSure) ?? parts[0];
    if (!part) return [];
    // "Date" makes a sure thing of "to", but "link" does not make "Route" a GPX file.
    const settles = part.isSure && part.field.startsWith('start');
    return others.flatMap(({ field, isSure }) => {
      const turned = turns[field];
      return turned ? [{ field: turned, isSure: settles || (isSure && part.isSure) }] : [];
    });
  });
}

function meaningsOfParts(words: string[]): Meaning[] | undefined {
  const whole = meaningsOfWords(words);
  if (whole) return whole;
  for (let cut = words.length - 1; cut > 0; cut--) {
    const [head, tail] = [words.slice(0, cut), words.slice(cut)];
    const found = [...compoundOf(tail, head), ...compoundOf(head, tail)];
    if (found.length) return found;
  }
  return undefined;
}

/** What a heading that is in no list may mean, by its `words`. `isShortened` where it ends in a full stop. */
export function meaningsByParts(words: string[], isShortened: boolean): Meaning[] {
  if (words.length > MOST_WORDS) return [];
  const found =
    meaningsOfParts(words.map((word) => SHORT_FORMS.get(word) ?? word)) ??
    (isShortened ? lookUpShortened(words.join('')) : []);
  // An id ends up in people's calendars, so only a heading that says just that gives one.
  // `link_text` holds no link, so the cells decide about those.
  return found
    .filter(({ field }) => !/^id$|Id$/.test(field))
    .map(({ field, isSure }) => ({ field, isSure: isSure && !/url$/i.test(field), isByParts: true }));
}
