// Values as a sheet's cells would have them.

import { isRecord } from '../../model/field-readers.js';

export type Entry = Record<string, unknown>;

export const isContainer = (value: unknown): value is Entry | unknown[] =>
  typeof value === 'object' && value !== null && textOf(value) === undefined;

export const isEntry = (value: unknown): value is Entry => isRecord(value) && isContainer(value);

/** The objects of a list, or of an object that has nothing but objects. */
export function recordsIn(value: unknown): Entry[] {
  if (Array.isArray(value)) return value.filter(isEntry);
  const values = isEntry(value) ? Object.values(value) : [];
  return values.every(isEntry) ? values : [];
}

/** A moment as Firestore and MongoDB export it. */
function storedMoment({ seconds, _seconds, nanoseconds, _nanoseconds, $date }: Entry): string | undefined {
  if ((nanoseconds ?? _nanoseconds) !== undefined) return textOfScalar(seconds ?? _seconds);
  return textOfScalar(isRecord($date) ? $date.$numberLong : $date);
}

function textOfScalar(value: unknown): string | undefined {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value === 'number') return String(value);
  // .NET writes a moment as /Date(1812870000000)/.
  return typeof value === 'string' ? value.trim().replace(/^\/Date\((\d+)[\d+-]*\)\/$/, '$1') : undefined;
}

/** Undefined for a list and for an object. */
export function textOf(value: unknown): string | undefined {
  if (value == null) return '';
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  return isRecord(value) ? storedMoment(value) : textOfScalar(value);
}

const NAME_KEYS = [
  'name',
  'title',
  'label',
  'displayName',
  'display_name',
  'rendered',
  'text',
  'value',
  'fullName',
  'full_name',
  'full',
];

/** The key under which an object has what it is called. */
export const nameKeyOf = (record: Entry): string | undefined => NAME_KEYS.find((key) => textOf(record[key]));

/** A plain value, or what an object is called. */
export const labelOf = (value: unknown): string => textOf(isEntry(value) ? value[nameKeyOf(value) ?? ''] : value) ?? '';
