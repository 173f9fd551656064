// Half of the common headings are in other scripts than Latin. They are fetched only for a file that has such letters.

import { getOrCreate } from '../../model/maps.js';
import { OTHER_SCRIPT, type FileLanguage } from './file-language.js';

/** Adds words to a language, or to none. */
export type Extend = (language?: FileLanguage) => FileLanguage | undefined;

const extended = new Map<FileLanguage | undefined, FileLanguage>();

/** What gives a language the common words of the scripts that `rows` may need. */
export async function scriptsFor(rows: string[][]): Promise<Extend> {
  if (!rows.some((row) => row.some((cell) => OTHER_SCRIPT.test(cell)))) return (language) => language;
  const { default: common } = await import('../../generated/words/of/words-other-scripts.js');
  return (language) =>
    getOrCreate(extended, language, () => ({ isYearFirst: false, sections: {}, ...language, common }));
}
