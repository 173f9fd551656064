// Writes src/generated/words/: a module for each section of the common words, and one for each other language.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { plainWords } from '../../src/formats/text/plain.js';
import {
  gateStemOf,
  headingStemOf,
  monthStemOf,
  OTHER_SCRIPT,
  type FileLanguage,
  type Lists,
} from '../../src/formats/words/file-language.js';
import { isYearFirst, joinLists } from './from-intl.js';
import { readWordFiles } from './read-word-files.js';
import type { Sections, WordFile } from './word-file.js';

const OUTPUT = 'src/generated/words';

/** Every language's are common. Most stand in the titles of feeds, whose language is not looked for. */
const IN_EVERY_FILE: Record<string, string[]> = {
  statuses: ['canceled', 'postponed'],
  headingParts: ['season'],
  distances: ['marathon', 'half', 'halfMarathon', 'otherMarathon'],
};
/** Only tables use these, so their words in other scripts than Latin can wait for a table that has such letters. */
const BY_SCRIPT = ['headings', 'headingParts', 'people', 'gates', 'stamps', 'verdicts', 'sides', 'matches', 'rows'];
/** A shorter status in Latin letters may be a name elsewhere, as the Vietnamese for "cancelled" is the town of Huy. */
const SHORT_LATIN = /^[a-z]{1,5}$/;
const ROMAN_NUMERAL = /^[ivx]+$/;
/** A Monday, a Tuesday and a Wednesday. Nearly every timetable has one of them. */
const TELLING_WEEKDAYS = ['2024-01-01', '2024-01-02', '2024-01-03'];
/** Nearly every sheet has one of these columns. */
const TELLING_HEADINGS = [
  'name',
  'raceName',
  'startDate',
  'startTime',
  'location',
  'city',
  'distance',
  'homeTeam',
  'awayTeam',
  'opponent',
  'weekday',
];

/** Every sheet's reader carries them, so only the first words of a list are clues. */
const CLUES_A_FIELD = 3;

const isCommon = ({ common }: WordFile): boolean => common.includes('all');
const wordsIn = (...lists: (string | undefined)[]): string[] => lists.join(' ').split(' ').filter(Boolean);

const mapLists = (lists: Lists, change: (list: string) => string[]): Lists =>
  Object.fromEntries(Object.entries(lists).map(([key, list]) => [key, change(list).join(' ')]));

function commonPart(file: WordFile, section: string): Lists {
  const lists = file.sections[section] ?? {};
  if (isCommon(file) || file.common.includes(section)) return lists;
  const isSafe = (word: string): boolean => section !== 'statuses' || !SHORT_LATIN.test(plainWords(word));
  return Object.fromEntries(
    (IN_EVERY_FILE[section] ?? []).map((key) => [key, wordsIn(lists[key]).filter(isSafe).join(' ')]),
  );
}

const joinSection = (files: WordFile[], section: string): Lists =>
  files.map((file) => commonPart(file, section)).reduce((joined, lists) => joinLists(joined, lists));

/** Words in order compress better. The first pair of letters for home and away that fits is taken, so theirs stays. */
const sorted = (lists: Lists, section: string): Lists =>
  section === 'matches' ? lists : mapLists(lists, (list) => wordsIn(list).sort());

/** A name may be cut short anyway, so a short form is listed only where it also starts another day's or month's. */
function withoutShortForms(lists: Lists, calendar: Sections): Lists {
  const all = Object.values(calendar).flatMap((section) => Object.values(section));
  const isImplied = (name: string, list: string): boolean =>
    name.length > 2 &&
    wordsIn(list).some((other) => other !== name && other.startsWith(name) && !other.includes('_')) &&
    all.filter((each) => ` ${each}`.includes(` ${name}`)).length === 1;
  return mapLists(lists, (list) => wordsIn(list).filter((name) => !isImplied(name, list)));
}

/** How each of a language's headings for holding rows back starts. None may be missed, since it would hold nothing back. */
function gateStemsOf({ tag, sections }: WordFile): string[] {
  return wordsIn(...Object.values(sections.gates ?? {})).map((word) => {
    const pattern = plainWords(word).replaceAll('_', '');
    const stem = gateStemOf(pattern);
    const isFixed = pattern[stem.length] !== '?' && !/[[(?*]/.test(stem);
    if (!isFixed) throw new Error(`In locales/${tag}.words.yaml, the gate "${word}" must have one way to start.`);
    return stem;
  });
}

/** The words that give a language away: those of its headings and months that no wholly common language has. */
function cluesOf(file: WordFile, known: Sections): Record<'headings' | 'months' | 'gates', string> {
  const { sections } = file;
  const keysIn = (list = ''): string[] =>
    wordsIn(plainWords(list)).map((word) => word.replace(/[^\p{L}\p{M}\d]/gu, ''));
  const knownHeadings = new Set(Object.values(known.headings ?? {}).flatMap((list) => keysIn(list)));
  const knownStems = new Set([...knownHeadings].map(headingStemOf));
  const headings = TELLING_HEADINGS.flatMap((field) =>
    keysIn(sections.headings?.[field])
      .filter((key) => !knownHeadings.has(key))
      .slice(0, CLUES_A_FIELD)
      .map((key) => (knownStems.has(headingStemOf(key)) ? key : headingStemOf(key))),
  );
  const knownNames = ` ${Object.values({ ...known.months, ...known.weekdays }).join(' ')}`;
  // A timetable's only headings may be its weekdays.
  const weekdayName = new Intl.DateTimeFormat(file.intl, { weekday: 'long', timeZone: 'UTC' });
  const weekdays = TELLING_WEEKDAYS.map((day) => keysIn(weekdayName.format(new Date(day))).join(''))
    .filter((key) => !knownNames.includes(` ${key}`) && !file.common.includes('weekdays'))
    .map(headingStemOf);
  const months = wordsIn(...Object.values(sections.months ?? {}), sections.dates?.solarHijriMonths)
    .map((name) => monthStemOf(plainWords(name).replace(/_.*/, '')))
    .filter((stem) => !knownNames.includes(` ${stem}`) && !ROMAN_NUMERAL.test(stem));
  const listed = (words: string[]): string => [...new Set(words.filter(({ length }) => length > 2))].sort().join(' ');
  return {
    headings: listed([...headings, ...weekdays]),
    months: listed(months),
    gates: [...new Set(gateStemsOf(file))].sort().join(' '),
  };
}

const write = (name: string, code: string): void =>
  writeFileSync(`${OUTPUT}/${name}.ts`, `// Generated from locales/*.words.yaml.\n${code}\n`);
const json = (value: unknown): string => JSON.stringify(value, null, 2);

export function buildWords(): void {
  const files = readWordFiles();
  const common = files.filter(isCommon);
  const sectionNames = Object.keys(files[0].sections);
  rmSync(OUTPUT, { recursive: true, force: true });
  mkdirSync(`${OUTPUT}/of`, { recursive: true });

  // A phrase that repeats is read in one language at a time.
  write(
    'repeats',
    `export default ${json(common.map(({ sections }) => sections.repeats ?? {}))} as Record<string, string>[];`,
  );
  const calendar = { months: joinSection(files, 'months'), weekdays: joinSection(files, 'weekdays') };
  const otherScripts: Sections = {};
  for (const name of sectionNames.filter((each) => each !== 'repeats')) {
    const all = sorted(joinSection(files, name), name);
    const inScript = (isOther: boolean): Lists =>
      mapLists(all, (list) => wordsIn(list).filter((word) => OTHER_SCRIPT.test(word) === isOther));
    const lists = BY_SCRIPT.includes(name) ? inScript(false) : all;
    if (BY_SCRIPT.includes(name)) otherScripts[name] = inScript(true);
    write(
      name,
      `export default ${json({ name, lists: name in calendar ? withoutShortForms(lists, calendar) : lists })};`,
    );
  }
  write('of/words-other-scripts', `export default ${json(otherScripts)};`);
  write('common-languages', `export const COMMON_LANGUAGES = ${json(common.flatMap(({ intl }) => intl))};`);

  const known = Object.fromEntries(sectionNames.map((name) => [name, joinSection(common, name)]));
  const names = new Intl.DisplayNames('en', { type: 'language' });
  // A tie goes to the first, which must be one whose months a file would be read with anyway.
  const others = files
    .filter((file) => !isCommon(file))
    .sort((a, b) => Number(b.common.includes('months')) - Number(a.common.includes('months')));
  const entries = others.map((file) => {
    const { tag, sections } = file;
    const language: FileLanguage = { name: names.of(tag) ?? tag, isYearFirst: isYearFirst(tag), sections };
    write(
      `of/words-${tag}`,
      `export default ${json(language)} as import('../../../formats/words/file-language.js').FileLanguage;`,
    );
    return `{ ...${JSON.stringify({ ...cluesOf(file, known), encoding: file.encoding })}, load: () => import('./of/words-${tag}.js') }`;
  });
  write(
    'languages',
    `import type { FileLanguage } from '../../formats/words/file-language.js';
export const LANGUAGES: { headings: string; months: string; gates: string; encoding?: string; load: () => Promise<{ default: FileLanguage }> }[] = [
${entries.join(',\n')}
];`,
  );
}
