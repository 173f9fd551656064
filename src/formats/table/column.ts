import type { DistanceUnit } from '../text/distances.js';
import type { SampleCell } from './column-content.js';
import type { Field } from './fields.js';
import type { Meaning } from './heading-index.js';

export interface Column {
  index: number;
  /** Its heading, or else its letter. */
  label: string;
  /** Absent for a column that shows as a detail. */
  field?: Field;
  /** What its cells give besides: the terrain in a category, or the teams in a name. */
  alsoField?: Field;
  language?: string;
  /** Its heading or the owner says what it holds, so even a word that we do not know is a value of the field. */
  isSure?: boolean;
  /** The field was told from the cells, not from a heading. */
  isGuessed?: boolean;
  /** It has no heading and holds bare numbers, which may be distances, prices or anything else. */
  isUnexplained?: boolean;
  /** It has no heading and holds dates, but not the ones that events start on. */
  holdsDates?: boolean;
  /** No heading explains it, and it holds words that could be names. */
  mayBeNames?: boolean;
  /** Its short notes are the names, in a list that has places and no names. */
  describesPlace?: boolean;
  /** Ids that are in people's calendars were made without it. */
  isNoPartOfIds?: boolean;
  /** The unit of bare numbers, where the heading names one. */
  unit?: DistanceUnit | 'ft';
  /** Some of its cells are in miles, so a bare number may be too. */
  hasMiles?: boolean;
  /** Its letters for home and away, such as `ha`. */
  sideLetters?: string;
}

export const fieldsOf = ({ field, alsoField }: Column): Field[] =>
  [field, alsoField].filter((one) => one !== undefined);

/** A column while its field is being decided. */
export type Candidate = Column & { heading: string; meanings: Meaning[]; sample: SampleCell[] };

/** Caches `parse` by text, for as long as the column lives. Times, distances and prices repeat down a sheet. */
export function cachedPerColumn<Value>(parse: (text: string, column: Column) => Value): typeof parse {
  const caches = new WeakMap<Column, Map<string, Value>>();
  return (text, column) => {
    const cache = caches.get(column) ?? new Map<string, Value>();
    if (!cache.has(text)) caches.set(column, cache.set(text, parse(text, column)));
    return cache.get(text) as Value;
  };
}
