import { Parser } from 'htmlparser2';
import { MAX_HTML_DEPTH, MAX_XML_ELEMENTS } from '../../model/limits.js';
import { RacekitError } from '../../model/problems.js';
import { hasMoreThan } from '../counting.js';
import { repetitionCounter } from '../repetition.js';
import { Cell } from './cell.js';
import { Grid } from './grid.js';

export interface PageTable {
  /** Among the page's tables, from 1. */
  number: number;
  id?: string;
  /** The headings that it stands under, the nearest last, and then its caption. */
  titles: Cell[];
  /** The last words of the page before it, in whatever elements. */
  textAbove: string;
  grid: Grid;
}

export interface Page {
  title: Cell;
  base?: string;
  tables: PageTable[];
}

/** What holds inside an element. */
interface Scope {
  table?: PageTable;
  /** Takes the text. */
  cell?: Cell;
  /** The caption of the `<figure>` around it, which may come after the table. */
  figure?: Cell;
  isStruck?: boolean;
  isUnseen?: boolean;
}

const UNSEEN = /^(script|style|template|select|textarea|svg|rt|rp)$/;
const LINE = /^(br|p|div|li|h[1-6]|hr|dt|dd|table|tr)$/;
/** Below `<h6>`: a paragraph right above a table, which is how many editors make its heading. */
const PARAGRAPH_LEVEL = 7;

const LAST_WORDS_LENGTH = 200;

const isHidden = ({ hidden, style = '' }: Record<string, string>): boolean =>
  hidden !== undefined || /display\s?:\s?none/i.test(style);

const tooMuch = (what: string): RacekitError => new RacekitError('limit-exceeded', `The page has more than ${what}.`);

class Scanner {
  readonly page: Page = { title: new Cell(), tables: [] };
  readonly #countRepeat = repetitionCounter('The cells that span rows and columns');
  /** The latest heading of each level. */
  readonly #outline: Cell[] = [];
  #lastWords = '';

  addText(text: string, { cell, isStruck, isUnseen }: Scope): void {
    cell?.addText(text, isStruck);
    if (!isUnseen && text.trim()) this.#lastWords = `${this.#lastWords} ${text.trim()}`.slice(-LAST_WORDS_LENGTH);
  }

  open(name: string, attributes: Record<string, string>, outer: Scope): Scope {
    if (outer.isUnseen || UNSEEN.test(name)) return { isUnseen: true };
    if (name === 'base') this.page.base ??= attributes.href;
    if (name === 'title') return { cell: this.page.title };
    if (LINE.test(name)) outer.cell?.breakLine();
    if (name === 'table') return { table: this.#addTable(attributes.id, outer.figure) };
    if (name === 'figure' && !outer.table) return { figure: new Cell(true) };
    if (name === 'figcaption' && outer.figure) return { cell: outer.figure };
    const isStruck = outer.isStruck || /^(s|del|strike)$/.test(name) || /line-through/i.test(attributes.style ?? '');
    const inner = outer.table && this.#openPart(outer.table, name, attributes);
    if (inner) return { ...inner, table: outer.table, isStruck };
    // A whole table may be hidden until its tab is chosen. Inside a cell, it is a sort key or a footnote's mark.
    if (outer.cell && (isHidden(attributes) || (name === 'sup' && /\breference\b/.test(attributes.class ?? '')))) {
      return { isUnseen: true };
    }
    outer.cell?.addElement(name, attributes);
    return { ...outer, isStruck, cell: outer.table ? outer.cell : (this.#openTitle(name) ?? outer.cell) };
  }

  #addTable(id?: string, caption?: Cell): PageTable {
    const { tables } = this.page;
    const titles = [...this.#outline, caption].filter((title) => title !== undefined);
    const table = {
      number: tables.length + 1,
      id,
      titles,
      textAbove: this.#lastWords,
      grid: new Grid(this.#countRepeat),
    };
    this.#outline.splice(PARAGRAPH_LEVEL);
    tables.push(table);
    return table;
  }

  #openPart({ grid, titles }: PageTable, name: string, attributes: Record<string, string>): Scope | undefined {
    if (/^t(head|body|foot)$/.test(name)) grid.startSection();
    else if (name === 'tr') grid.startRow(isHidden(attributes));
    else if (/^(td|th|caption)$/.test(name)) {
      const cell = new Cell(name !== 'td');
      if (name === 'caption') titles.push(cell);
      else if (!isHidden(attributes)) grid.addCell(cell, attributes);
      return { cell };
    } else return undefined;
    return {};
  }

  #openTitle(name: string): Cell | undefined {
    const level = name === 'p' ? PARAGRAPH_LEVEL : Number(/^h([1-6])$/.exec(name)?.[1]);
    if (!level) return undefined;
    this.#outline.splice(level);
    return (this.#outline[level] = new Cell(name !== 'p'));
  }
}

/** The tables of a page, or of a piece of one, found without building the page. */
export function scanTables(html: string): Page {
  if (hasMoreThan(MAX_XML_ELEMENTS, /<[a-z]/i, html)) throw tooMuch(`${MAX_XML_ELEMENTS} elements (MAX_XML_ELEMENTS)`);
  const scanner = new Scanner();
  const scopes: Scope[] = [];
  const parser = new Parser({
    onopentag(name, attributes) {
      scopes.push(scanner.open(name, attributes, scopes.at(-1) ?? {}));
      if (scopes.length > MAX_HTML_DEPTH)
        throw tooMuch(`${MAX_HTML_DEPTH} elements inside each other (MAX_HTML_DEPTH)`);
    },
    onclosetag(name) {
      const { table, cell } = scopes.pop() ?? {};
      if (name === 'tr') table?.grid.endRow();
      else if (LINE.test(name)) cell?.breakLine();
    },
    ontext: (text) => scanner.addText(text, scopes.at(-1) ?? {}),
  });
  parser.end(html);
  return scanner.page;
}
