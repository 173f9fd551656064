import type { TableAsRead } from '../../model/listing.js';
import { inLanguage } from '../words/file-language.js';
import { textOfCell } from './cell-text.js';
import type { Row } from './sheet.js';
import { restrictedRows, type PublicLayout } from './withholding.js';

/** A sheet's tables with what each column is taken for, and with what is withheld put back and marked. */
export function tablesAsRead(layout: PublicLayout, whereOf: (row: Row) => string): TableAsRead[] {
  const { sheet, tables, whole, kept } = layout;
  const restricted = inLanguage(sheet.detected?.language, () => tables.flatMap(restrictedRows));
  const held = [...kept.hiddenRows, ...kept.gates.flatMap((gate) => gate.held), ...restricted];
  const heldNumbers = new Set(held.map(({ number }) => number));
  return whole.tables.map(({ header, columns, rows, hiddenColumns }) => {
    // With a column taken out, another may get its field.
    const read = tables.find((table) => table.header?.number === header?.number)?.columns ?? columns;
    const blanked = whole.blanked.get(header?.number) ?? [];
    return {
      sheetName: sheet.name,
      headerWhere: header && whereOf(header),
      columns: columns.map((column) => {
        const { index, label } = column;
        const field = blanked.includes(column) ? undefined : read[index]?.field;
        const isWithheld = blanked.includes(column) || (!field && Boolean(hiddenColumns?.has(index)));
        return { number: index + 1, label, field, isWithheld, isAdded: header?.addedHeadings?.includes(label) };
      }),
      rows: rows.map((row) => ({
        number: row.number,
        where: whereOf(row),
        cells: row.cells.map(textOfCell),
        onWeekday: row.onWeekday,
        isWithheld: heldNumbers.has(row.number),
      })),
    };
  });
}
