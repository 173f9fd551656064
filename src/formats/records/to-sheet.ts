import { spelling } from '../../model/lenient-fields.js';
import { appendTo, getOrCreate } from '../../model/maps.js';
import { repetitionCounter } from '../repetition.js';
import { fits } from '../table/column-content.js';
import { checkSize, type Row, type Sheet } from '../table/sheet.js';
import type { Cells, FlatEntry } from './flatten.js';
import { meaningsOfKey } from './keys.js';

export interface PlacedEntry extends FlatEntry {
  where: string;
  /** The cells of the groups above it, the nearest first. */
  inherited: Cells[];
}

const SAMPLE_SIZE = 20;
/** Fields for which two keys are two words for one thing. `km` and `miles` are not. */
const ONE_THING =
  /^(name|startDate|endDate|startTime|endTime|location|city|description|url|homeTeam|awayTeam|\w+Score)$/;

/** What a key stands for, so that an entry's own `startTime` outranks its group's `time`. */
function subjectOf(key: string, sample: string[]): string {
  const meaning = meaningsOfKey(key).find(
    ({ field, isSure }) =>
      isSure ||
      fits(
        field,
        sample.map((text) => ({ text })),
      ),
  );
  return meaning && ONE_THING.test(meaning.field) ? `${meaning.field} ${meaning.language}` : spelling(key);
}

/** `own` and, for what it does not say, `others` in turn. */
function merged(own: Cells, others: Cells[], subjects: Map<string, string>, count: (length: number) => void): Cells {
  if (!others.some(({ size }) => size)) return own;
  const cells = new Map(own);
  const subject = (key: string, text: string): string => getOrCreate(subjects, key, () => subjectOf(key, [text]));
  for (const other of others) {
    const said = new Set([...cells].map(([key, text]) => subject(key, text)));
    for (const [key, text] of other) {
      const nearer = cells.get(key);
      if (key === 'group' && nearer && !own.has(key)) cells.set(key, `${text} ${nearer}`);
      else if (said.has(subject(key, text))) continue;
      else cells.set(key, text);
      count(text.length);
    }
  }
  return cells;
}

/** The column of each key. Keys share one where they mean the same and no entry has both, as `title` and `name` may. */
function columnsOf(rows: Cells[]): { headings: string[]; columns: Map<string, number> } {
  const rowsByKey = new Map<string, Cells[]>();
  for (const cells of rows) for (const key of cells.keys()) appendTo(rowsByKey, key, cells);
  checkSize(rows.length, rowsByKey.size, rows.length * rowsByKey.size);
  const headings: string[] = [];
  const columns = new Map<string, number>();
  const keysBySubject = new Map<string, string[]>();
  for (const [key, holders] of rowsByKey) {
    const subject = subjectOf(
      key,
      holders.slice(0, SAMPLE_SIZE).map((cells) => cells.get(key) ?? ''),
    );
    const alike = keysBySubject.get(subject) ?? [];
    const isApart = !holders.some((cells) => alike.some((other) => cells.has(other)));
    const shared = isApart ? columns.get(alike[0] ?? '') : undefined;
    columns.set(key, shared ?? headings.push(key) - 1);
    if (isApart) appendTo(keysBySubject, subject, key);
  }
  return { headings, columns };
}

/** A row for each entry, or for each of its parts, under a header of all their keys. */
export function toSheet(entries: PlacedEntry[]): Sheet {
  const count = repetitionCounter('Groups, and events with several races or days,');
  const subjects = new Map<string, string>();
  const drafts = entries.flatMap(({ cells, parts, inherited, where, given }) =>
    (parts.length ? parts : [undefined]).map((part) => ({
      where,
      given,
      cells: part ? merged(part, [cells, ...inherited], subjects, count) : merged(cells, inherited, subjects, count),
    })),
  );
  const { headings, columns } = columnsOf(drafts.map(({ cells }) => cells));
  const rows = drafts.map(({ cells: own, ...row }, index): Row => {
    const cells = headings.map(() => '');
    for (const [key, text] of own) cells[columns.get(key) ?? 0] = text;
    return { ...row, number: index + 1, cells };
  });
  return { isRecords: true, rows: [{ number: 0, where: 'the keys', cells: headings }, ...rows] };
}
