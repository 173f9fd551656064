// The readers' problems in the owner's language. Their own messages are English, and speak of options.
import { monthNamedBy } from '../../../formats/text/dates.js';
import { formatNumber, longMonth } from '../../../i18n/format.js';
import type { Locale } from '../../../i18n/locale.js';
import { str } from '../../../i18n/messages.js';
import { endOfMonth } from '../../../model/dates.js';
import { CELL_NOTES, type Problem } from '../../../model/problems.js';

type Wording = (locale: Locale) => string;

const guess: Wording = ({ msg }) => msg('This was guessed. Check it in the preview.', { id: 'builder.cell.guess' });
const year: Wording = ({ msg }) => msg('Check the year', { id: 'builder.cell.year' });
const noDate: Wording = ({ msg }) => msg('The date is missing', { id: 'builder.cell.noDate' });
const order: Wording = ({ msg }) => msg('Day and month may be swapped', { id: 'builder.cell.order' });
const menus: Wording = ({ msg }) => msg('Check the menus over the columns', { id: 'builder.cell.menus' });
const unread: Wording = ({ msg }) => msg('Not read, since its columns differ', { id: 'builder.cell.unread' });

/** By a cell's fault, or else by the problem's code. */
const WORDINGS: Record<string, Wording | undefined> = {
  guess,
  morning: ({ msg }) => msg('Taken for the morning. If not, write it like 19:30.', { id: 'builder.cell.morning' }),
  unit: ({ msg }) => msg('Add the unit, such as km', { id: 'builder.cell.unit' }),
  link: ({ msg }) => msg('Not a web address', { id: 'builder.cell.link' }),
  formula: ({ msg }) => msg('The formula has failed', { id: 'builder.cell.formula' }),
  overlong: ({ msg }) => msg('More cells than headings', { id: 'builder.cell.overlong' }),
  'no-name': ({ msg }) => msg('The name is missing', { id: 'builder.cell.noName' }),
  'no-date': noDate,
  swapped: order,
  'ambiguous-date': order,
  'no-dates': noDate,
  'bad-date': ({ msg }) => msg('Not a date', { id: 'builder.cell.date' }),
  'wrong-weekday': ({ msg }) => msg('The weekday does not fit the date', { id: 'builder.cell.weekday' }),
  'missing-year': year,
  'inferred-year': year,
  'doubtful-year': year,
  'invalid-field': ({ msg }) => msg('Not understood', { id: 'builder.cell.unclear' }),
  'invalid-repeat': ({ msg }) => msg('It is not clear when this repeats', { id: 'builder.cell.repeat' }),
  'unclear-approval': ({ msg }) => msg('Neither yes nor no, so not published', { id: 'builder.cell.approval' }),
  'assumed-date': guess,
  'doubtful-language': guess,
  'assumed-score-order': guess,
  'assumed-public': guess,
  'assumed-start': guess,
  'assumed-unplayed': guess,
  'unknown-column': menus,
  'guessed-name': menus,
  'sheet-not-read': unread,
  'table-not-read': unread,
  'doubtful-encoding': ({ msg }) =>
    msg('If letters look wrong, choose another encoding', { id: 'builder.cell.encoding' }),
};

/** For `31/04/2027` or `31 April 2027`: that April has 30 days. */
function monthTooShort(locale: Locale, cell: string): string | undefined {
  const numbers = (cell.match(/\d+/g) ?? []).map(Number);
  const named = cell
    .match(/\p{L}{3,}/gu)
    ?.map(monthNamedBy)
    .findLast(Boolean);
  const month = named ?? numbers.find((number) => number >= 1 && number <= 12);
  const [day, fullYear] = [
    numbers.find((number) => number >= 29 && number <= 31),
    numbers.find((number) => number > 999),
  ];
  if (!month || !day || !fullYear) return undefined;
  const last = endOfMonth(`${fullYear}-${String(month).padStart(2, '0')}-01`);
  const length = Number(last.slice(8));
  const [name, days] = [longMonth(locale, last), formatNumber(locale, length)];
  return day > length ? locale.msg(str`${name} has ${days} days`, { id: 'builder.cell.days' }) : undefined;
}

/** `cell` is the text that the problem is about, where that is known. */
export function problemText(locale: Locale, problem: Problem, cell = ''): string {
  const { msg } = locale;
  const { fault, isLeftOut = problem.code === 'invalid-event' } = CELL_NOTES.get(problem) ?? {};
  const cause =
    (problem.code === 'bad-date' ? monthTooShort(locale, cell) : undefined) ??
    WORDINGS[fault ?? problem.code]?.(locale) ??
    msg('Check this entry', { id: 'builder.cell.other' });
  return isLeftOut ? msg(str`Left out: ${cause}`, { id: 'builder.cell.leftOut' }) : cause;
}
