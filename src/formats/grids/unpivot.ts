import { checkSize, isWide, type Row } from '../table/sheet.js';
import { repetitionCounter } from '../repetition.js';

/** What stands above a grid's header: the nearest row, and the last words of the sheet's name, the page and the rows. */
export interface Above {
  row?: Row;
  text: string;
}

/** One of the rows that a row of a grid becomes. */
export interface Part {
  row: Row;
  /** Those that it lacks at the end are blank. */
  cells: string[];
  links?: Map<number, string>;
}

/** The rows of a list: the `parts` under `headings`, each with the cells of its row that are not `used` up. */
export function unpivot(header: Row, headings: string[], parts: Part[], used: Set<number>): Row[] {
  checkSize(parts.length, 0, parts.length * header.cells.length);
  const countRepeat = repetitionCounter('The cells of the grid');
  const kept = [...header.cells.keys()].filter((index) => !used.has(index));
  const addedHeadings = headings.filter((heading) => !header.cells.includes(heading));
  return [{ row: { ...header, addedHeadings }, cells: headings }, ...parts].map(({ row, cells, links: own }: Part) => {
    const all = [...headings.map((_, index) => cells[index] ?? ''), ...kept.map((index) => row.cells[index] ?? '')];
    countRepeat(all.join('').length);
    const links = kept.flatMap((index, place) => {
      const link = row.links?.get(index);
      return link && row.cells[index] ? [[headings.length + place, link] as const] : [];
    });
    return { ...row, cells: all, links: new Map([...(own ?? []), ...links]) };
  });
}

/** The list, to be read only where the file has no other. Its first event says what had to be guessed. */
export function asLastResort(list: Row[], guess?: string): Row[] {
  const first = list.find((row, index) => index && isWide(row) && !row.whyLeftOut);
  return list.map((row, index) => (row === first ? { ...row, fault: guess } : { ...row, isLastResort: !index }));
}
