import type { YearHint } from '../text/date-years.js';
import { monthNamedBy } from '../text/dates.js';
import { oneLine, textOfCell } from './cell-text.js';
import { Period, yearHintOf } from './periods.js';
import type { Row } from './sheet.js';
import type { Layout } from './tables.js';

const textOf = ({ cells }: Row): string => oneLine([...new Set(cells.filter(Boolean))].map(textOfCell).join(' '));

/** What the rows above the header and the sheet's own name say: its month, its year and its title. */
export function readTitles(
  { sheet, titles, tables }: Layout,
  whereOf: (row: Row) => string,
): { period: Period; yearHint?: YearHint; name?: string } {
  const period = new Period();
  const monthTitle = titles.slice(-1).find((row) => monthNamedBy(textOf(row)));
  if (monthTitle) period.note(textOf(monthTitle), `the heading in ${whereOf(monthTitle)}`);
  else if (sheet.name && monthNamedBy(sheet.name)) period.note(sheet.name, 'the name of the sheet');
  const yearHint =
    yearHintOf(tables[0].byField.get('startDate')?.[0]?.label ?? '', 'the heading of the date column') ??
    titles.map((row) => yearHintOf(textOf(row), `the title in ${whereOf(row)}`)).find(Boolean) ??
    yearHintOf(sheet.name ?? '', 'the name of the sheet');
  const isTitle = (row: Row): boolean =>
    row !== monthTitle && new Set(row.cells.filter(Boolean)).size === 1 && /^[\p{L}\d]/u.test(textOf(row));
  for (const row of titles.filter(isTitle)) period.noteTitle(row);
  return { period, yearHint, name: titles.filter(isTitle).map(textOf)[0] };
}
