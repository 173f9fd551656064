import type { Detail } from '../../model/event.js';
import { addProblem, type CellFault, type Problem } from '../../model/problems.js';
import { isToBeAnnounced } from '../text/dates.js';
import { isBlank, isDitto, linkIn, oneLine, textOfCell } from './cell-text.js';
import { cachedPerColumn, type Column } from './column.js';
import type { EventRow } from './event-rows.js';
import type { Field } from './fields.js';
import { isVersus } from './match-words.js';
import { isFirstTime } from './said-once.js';
import { linkAt } from './sheet.js';

const saysToBeAnnounced = cachedPerColumn(isToBeAnnounced);

const isSafe = (link: string): boolean => /^(https?:\/\/|mailto:|tel:)/i.test(link) || !/^[^/]*:/.test(link);

/** Reads the cells of one row. Whatever cannot become a field shows as a detail, so that nothing is lost. */
export class RowReader {
  readonly values: EventRow['values'];
  readonly #detailColumns = new Set<Column>();

  constructor(
    readonly eventRow: EventRow,
    private readonly problems: Problem[],
    /** Takes what is assumed while the sheet is read. */
    readonly understood: Record<string, string>,
  ) {
    this.values = eventRow.values;
  }

  columnsOf(field: Field): Column[] {
    return this.eventRow.table.byField.get(field) ?? [];
  }

  cellAt({ index }: Column): string {
    return this.eventRow.row.cells[index] ?? '';
  }

  textAt(column: Column): string {
    const text = textOfCell(this.cellAt(column));
    if (column.field && isDitto(text)) return this.values[column.field] ?? '';
    return isBlank(text) ? '' : text;
  }

  linkAt(column: Column): string | undefined {
    return linkAt(this.eventRow.row, column.index);
  }

  showAsDetail(column: Column): void {
    // A category shows as one, whatever else it fails to be.
    if (!column.alsoField) this.#detailColumns.add(column);
  }

  showFieldsAsDetails(...fields: Field[]): void {
    for (const field of fields) for (const column of this.columnsOf(field)) this.showAsDetail(column);
  }

  report(column: Column, cause: string, fault?: CellFault): void {
    const message = `"${oneLine(this.textAt(column).slice(0, 60))}" under "${column.label}" ${cause}`;
    addProblem(this.problems, 'invalid-field', message, this.eventRow.where, { column: column.index + 1, fault });
  }

  /** For what holds for the whole sheet, and is said at the first row that shows it. */
  reportOnce(code: string, message: string): void {
    if (isFirstTime(this.problems, message)) addProblem(this.problems, code, message, this.eventRow.where);
  }

  /** A field's value. Where `parse` finds none, the cell shows as a detail, and is reported if `expected` says what it should be. */
  read<Value>(
    field: Field,
    parse: (text: string, column: Column) => Value | undefined,
    expected?: string,
  ): Value | undefined {
    const text = this.values[field];
    const column = text && this.columnsOf(field).find((candidate) => this.cellAt(candidate));
    if (!column) return undefined;
    const isUnannounced = saysToBeAnnounced(text, column);
    const value = isUnannounced ? undefined : parse(text, column);
    if (value !== undefined) return value;
    this.showAsDetail(column);
    if (expected && !isUnannounced) this.report(column, `is not ${expected}, so it is shown as text.`);
    return undefined;
  }

  /** The link that a field's cell holds. With `isBehindText`, only one that its text hides. */
  link(field: Field, isBehindText = false): string | undefined {
    const column = this.columnsOf(field).find((candidate) => this.cellAt(candidate));
    if (!column) return undefined;
    const text = this.textAt(column);
    const written = isBehindText ? undefined : linkIn(text);
    const link = this.linkAt(column) ?? written;
    // The words around an address may be the only place that has them.
    if (written && /\s\S+\s/.test(text)) this.showAsDetail(column);
    if (link && isSafe(link)) return linkIn(link) ?? link;
    if (link) this.report(column, 'links to something that is no web address, so the link is left out.', 'link');
    else if (!isBehindText) this.showAsDetail(column);
    return undefined;
  }

  details(): Detail[] {
    const { columns, hiddenColumns } = this.eventRow.table;
    return columns.slice(0, this.eventRow.row.cells.length).flatMap((column) => {
      const text =
        (!column.field || this.#detailColumns.has(column)) && !hiddenColumns?.has(column.index) && this.textAt(column);
      if (!text || (this.eventRow.match && isVersus(text) && /^v/i.test(text))) return [];
      const link = this.linkAt(column);
      const isNew = link && /^https?:/i.test(link) && !link.includes(text);
      return [{ label: column.label, text: isNew ? `${text} (${link})` : text }];
    });
  }
}
