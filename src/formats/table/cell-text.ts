import ROWS from '../../generated/words/rows.js';
import { decodeEntities } from '../../model/entities.js';
import { fromWords } from '../words/file-language.js';
import { anyAsWritten } from '../words/patterns.js';

/** What spreadsheet programs take for the start of a formula, behind any apostrophes that already guard it. */
export const FORMULA_START = /^'*[=+\-@\t\r＝＋－＠]/;

/** Only the tags that copying from a web page leaves behind. Anything else in angle brackets is the owner's text. */
const INLINE_TAG = /<\/?(?:a|b|i|u|em|strong|span|font|p|div)(?:\s[^<>]*)?>/gi;
const INVISIBLE = /(?![\t\n])\p{Cc}|[\u200b\ufeff]/gu;
const ANCHOR = /<a\s[^<>]{0,500}?href\s?=\s?(?:"([^"<>]*)"|'([^'<>]*)'|([^\s<>]+))/i;
const HYPERLINK_FORMULA = /^=HYPERLINK\("([^"]+)"(?:[,;] ?"([^"]*)")?\)$/i;
const MARKDOWN_LINK = /^\[([^[\]]+)\]\((https?:[^\s()]+)\)$/;
const FILE_NAME = /^(?:\.{0,2}\/\S+|[^\s:@]+\.(?:gpx|geojson|pdf|html?|php|png|jpe?g|webp|gif|avif|docx?))$/i;
const HOST_FIRST = /^(?:[\p{L}\d-]{1,63}\.){1,5}[a-z]{2,24}(?:[/?#]\S*)?$/iu;

export const withoutFormulaGuard = (cell: string): string =>
  cell.startsWith("'") && FORMULA_START.test(cell) ? cell.slice(1) : cell;

/** What a cell shows. It keeps its line breaks. */
export function textOfCell(cell: string): string {
  if (!/[<&]|^['=[]/.test(cell) && cell.search(INVISIBLE) < 0) return cell;
  const [, link, label = link] = HYPERLINK_FORMULA.exec(cell) ?? [];
  const text = (label ?? MARKDOWN_LINK.exec(cell)?.[1] ?? withoutFormulaGuard(cell)).replace(/^="([^"]*)"$/, '$1');
  return decodeEntities(text.replace(/<br ?\/?>/gi, '\n').replace(INLINE_TAG, ''))
    .replace(INVISIBLE, '')
    .trim();
}

export const oneLine = (text: string): string => text.replace(/[^\S\u3000]{2,}|[^\S \u3000]/g, ' ');

/** The link behind a cell's text. */
export function hiddenLinkOf(cell: string): string | undefined {
  const address = (ANCHOR.exec(cell) ?? HYPERLINK_FORMULA.exec(cell))?.slice(1).find(Boolean);
  return address ? decodeEntities(address) : MARKDOWN_LINK.exec(cell)?.[2];
}

export const emailIn = (text: string): string | undefined =>
  /[\w.+-]{1,64}@[\w-]{1,63}(?:\.[\w-]{1,63}){1,5}/.exec(text.slice(0, 500))?.[0];

/** The address that a cell's text is or holds. Whether it is safe to follow is for the model to say. */
export function linkIn(text: string): string | undefined {
  if (/^(?:[a-z]+:\/\/|mailto:|tel:)\S+$|^(?:javascript|vbscript|data):/i.test(text)) return text;
  const [inside] = /\b(?:https?:\/\/|www\.)[^\s<>"]*[^\s<>".,;:!)]/i.exec(text.slice(0, 2000)) ?? [];
  if (inside) return inside.replace(/^www\./i, 'https://$&');
  if (HOST_FIRST.test(text) && (text.includes('/') || !FILE_NAME.test(text))) return `https://${text}`;
  if (FILE_NAME.test(text)) return text;
  return emailIn(text) === text ? `mailto:${text}` : undefined;
}

/** What a failed formula shows, in any language: `#REF!`, `#NAME?`, `#N/A`, or `###` in a narrow column. */
export const isFormulaError = (text: string): boolean =>
  text.startsWith('#') && /^#(?:[\p{Lu}¡¿/0]{3,12}[!?]|N\/?[ADV]|#{2,})$/u.test(text);

/** A dash or "n/a" is how people fill a cell that has nothing to say. */
export const isBlank = (text: string): boolean =>
  (text.length < 5 && /^([-–—]*|n\/a|null|nan|k\.a\.)$/i.test(text)) || isFormulaError(text);

const ditto = fromWords(ROWS, (words) => new RegExp(`^(?:["”〃]|''|${anyAsWritten(words.ditto)})$`, 'i'));

export const isDitto = (text: string): boolean => text.length < 10 && ditto().test(text);
