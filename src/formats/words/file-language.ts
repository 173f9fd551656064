// The words that files are read with come from locales/*.words.yaml. The common ones serve every file. The others clash
// with each other (listopad is October in Croatian and November in Polish), so each language's serve only its own files.

import { getOrCreate } from '../../model/maps.js';

/** Each list is words with spaces between them. docs/developers/translating.md has the notation. */
export type Lists<Key extends string = string> = Record<Key, string>;

/** The common words for one purpose, such as statuses. */
export interface Section<Key extends string> {
  name: string;
  lists: Lists<Key>;
}

/** A language whose words are fetched for a file that is written in it. */
export interface FileLanguage {
  /** In English. Absent where the common words do. */
  name?: string;
  /** It writes 06.08. for 8 June. */
  isYearFirst: boolean;
  sections: Partial<Record<string, Lists>>;
  /** Further common words, in other scripts than Latin. */
  common?: Partial<Record<string, Lists>>;
}

export const OTHER_SCRIPT = /(?![\p{sc=Latin}\p{sc=Common}])\p{L}/u;

/** Enough of a month's name to know its language by, whatever its ending. */
export const monthStemOf = (month: string): string => month.slice(0, 5);

/** Enough of a heading to know its language by, unless a common heading starts so too. */
export const headingStemOf = (heading: string): string => heading.slice(0, 8);

/** Enough of a heading such as "Approved" to know in which languages it may be one. */
export const gateStemOf = (heading: string): string => heading.slice(0, 4);

let inForce: FileLanguage | undefined;

export const fileLanguage = (): FileLanguage | undefined => inForce;

/**
 * Runs `read` with the words of `language` beside the common ones. This spares every function that reads a cell a
 * parameter. `read` must not wait for anything, since another file may be read meanwhile.
 */
export function inLanguage<Result>(language: FileLanguage | undefined, read: () => Result): Result {
  const before = inForce;
  inForce = language;
  try {
    return read();
  } finally {
    inForce = before;
  }
}

/** Makes a value when it is first needed, once for each language. */
export function perLanguage<Value>(make: () => Value): () => Value {
  const values = new Map<FileLanguage | undefined, Value>();
  return () => getOrCreate(values, inForce, make);
}

/** The lists that the file's own language adds to a section. */
export const ownLists = ({ name }: { name: string }): Lists => inForce?.sections[name] ?? {};

/** The common lists of a section that only a file in another script has. */
export const otherScriptsLists = ({ name }: { name: string }): Lists => inForce?.common?.[name] ?? {};

/** A section's lists, each with the words of the file's own language before the common ones. */
export function listsOf<Key extends string>(section: Section<Key>): Lists<Key> {
  const [own, others] = [ownLists(section), otherScriptsLists(section)];
  const lists = { ...section.lists };
  for (const key of Object.keys({ ...own, ...others }) as Key[])
    lists[key] = [own[key], lists[key], others[key]].filter(Boolean).join(' ');
  return lists;
}

/** What `make` builds from a section's lists, such as patterns, for the language of the file that is being read. */
export const fromWords = <Key extends string, Value>(
  section: Section<Key>,
  make: (lists: Lists<Key>) => Value,
): (() => Value) => perLanguage(() => make(listsOf(section)));
