// The rows that a column such as "Approved" holds back.

import { monthNamedBy } from '../text/dates.js';
import { isBlank, isDitto, textOfCell } from './cell-text.js';
import { answerOf } from './cell-words.js';
import { isPlainlyDate, mayBeDate } from './column-content.js';
import type { Column } from './column.js';
import { isWide, textAt, type Row } from './sheet.js';
import type { Table } from './tables.js';
import { gateOf, verdictOf } from './withholding-words.js';

export interface Gate {
  column: Column;
  held: Row[];
  /** Those of them whose cell says neither yes nor no. */
  unclear: Row[];
  /** Rows that show with a blank cell, where others are ticked and none says no. */
  unticked: Row[];
}

type Answer = 'yes' | 'no' | 'blank' | 'unclear';

/** A month, a year or a day that stands alone dates the rows below it, and nobody approves it. */
export function isPeriodHeading({ cells }: Row): boolean {
  const [text = '', other] = new Set(cells.map(textOfCell).filter((cell) => cell && answerOf(cell) !== 'no'));
  return !other && (Boolean(monthNamedBy(text)) || mayBeDate(text) || /^20\d\d([/–-]\d+)?$/.test(text));
}

type Kind = NonNullable<ReturnType<typeof gateOf>>;

const PASSING: Record<Kind, Answer[]> = {
  approval: ['yes'],
  shown: ['yes', 'blank'],
  mayBeShown: ['yes', 'blank', 'unclear'],
  hidden: ['no', 'blank'],
};

function answerIn(text: string, kind: Kind): Answer {
  if (isBlank(text)) return 'blank';
  const answer = answerOf(text) ?? verdictOf(text);
  if (answer) return answer;
  // Whoever approves a row may write the heading's own word, their initials or the day.
  const isSignedOff = kind !== 'hidden' && (/^(\p{Lu}\.?){2,3}$/u.test(text) || isPlainlyDate(text));
  return gateOf(text) === kind || isSignedOff ? 'yes' : 'unclear';
}

function gateAt(column: Column, { rows, byField }: Table): Gate | undefined {
  const kind = gateOf(column.label);
  if (!kind) return undefined;
  const texts = rows.map((row) => textAt(row, column.index));
  // "Published" may as well hold the day on which a row was.
  if (kind !== 'approval' && !texts.some((text) => answerOf(text) ?? gateOf(text) === kind)) return undefined;
  const gate: Gate = { column, held: [], unclear: [], unticked: [] };
  const hasOnlyTicks = /shown/i.test(kind) && !texts.some((text) => answerIn(text, kind) === 'no');
  const names = byField.get('name') ?? [];
  rows.forEach((row, index) => {
    const answer = answerIn(texts[index] ?? '', kind);
    // A row with no name is a further race of the event above it, and goes where that goes.
    const isNameless = names.length > 0 && names.every(({ index }) => !row.cells[index] || isDitto(row.cells[index]));
    const isFollower = isNameless && index > 0;
    const isAboveHeld = isFollower && gate.held.at(-1) === rows[index - 1];
    const passes = PASSING[kind].includes(answer) || (isFollower && answer === 'blank');
    if (hasOnlyTicks && answer === 'blank' && !isFollower && isWide(row)) gate.unticked.push(row);
    if ((passes && !isAboveHeld) || isPeriodHeading(row)) return;
    gate.held.push(row);
    if (answer === 'unclear') gate.unclear.push(row);
  });
  return gate;
}

export const gatesOf = (table: Table, columns: Column[]): Gate[] =>
  columns.flatMap((column) => gateAt(column, table) ?? []);
