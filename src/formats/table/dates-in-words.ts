// Date cells that hold more than a date: a list of days, or a day and a remark. They load with the repeats.

import JOINING from '../../generated/words/joining.js';
import { MAX_DATES_IN_WORDS } from '../../model/limits.js';
import { addProblem, type Problem } from '../../model/problems.js';
import { splitDate } from '../repeats/split-date.js';
import { itemsOf } from '../repeats/periods.js';
import { dayNamedBy, readWrittenDate } from '../text/dates.js';
import { fromWords } from '../words/file-language.js';
import { anyAsWritten } from '../words/patterns.js';
import { isPlainlyDate, mayBeDate, soundsLikeRepeat } from './column-content.js';
import type { EventRow } from './event-rows.js';
import { repeatOf } from './row-repeat.js';

export { SheetRepeats } from './sheet-repeats.js';

const LONGEST_CELL = 200;
/** The American `4/29-30/27`. */
const DAYS_OF_MONTH = /^(\d\d?)\/(\d\d?)-(\d\d?)\/(\d\d|\d{4})$/;

const offersChoice = fromWords(JOINING, ({ or }) => new RegExp(`\\d\\S* ${anyAsWritten(or)} \\d`, 'i'));

/** `15-16-17 / May` and `15, 16 & 17 May` as `15-17 May`. */
function asSpan(text: string): string | undefined {
  if (offersChoice().test(text)) return undefined;
  if (DAYS_OF_MONTH.test(text)) return text.replace(DAYS_OF_MONTH, '$1/$2/$4 - $1/$3/$4');
  const [run = ''] = /(?<![\d/.-])\d\d?(?:(?: ?[-,/&+] ?|,? \p{L}{1,3} )\d\d?(?!\d))+/u.exec(text) ?? [];
  const days = (run.match(/\d+/g) ?? []).map(Number);
  if (!run || !/\p{L}{3}/u.test(text) || days.some((day, index) => day !== (days[0] ?? 0) + index)) return undefined;
  const span = text.replace(run, `${days[0]}-${days.at(-1)}`).replaceAll(' / ', ' ');
  return isPlainlyDate(span) ? span : undefined;
}

/** A row for each of `3, 10 and 17 April 2027`. Days before one that has its year are in that year. */
function rowsOfList(eventRow: EventRow): EventRow[] | undefined {
  const dateText = asSpan(eventRow.dateText);
  if (dateText) return [{ ...eventRow, dateText }];
  const days = itemsOf(eventRow.dateText);
  if (days.length < 2 || !days.every(mayBeDate) || eventRow.values.endDate) return undefined;
  const { year, month = 0 } = dayNamedBy(days.at(-1) ?? '') ?? {};
  return days.map((day) => {
    const own = dayNamedBy(day);
    const yearHint =
      year && !own?.year && isPlainlyDate(day)
        ? { year: year - Number((own?.month ?? 0) > month), isExact: true, source: 'the last of its dates' }
        : eventRow.yearHint;
    return { ...eventRow, values: { ...eventRow.values }, dateText: day, yearHint };
  });
}

function withoutRemark(eventRow: EventRow, problems: Problem[]): EventRow {
  const { dateText, table, where } = eventRow;
  const { date } = splitDate(dateText) ?? {};
  if (!date) return eventRow;
  const [column] = table.byField.get('startDate') ?? [];
  const message = `"${dateText}" is read as ${date}, and shown whole among the details. Put the other words in another column.`;
  addProblem(problems, 'invalid-field', message, where, { column: column && column.index + 1, fault: 'guess' });
  return { ...eventRow, dateText: date, hasRemark: true };
}

/** The rows with one plain date each, where their cells name any. Those that repeat stay as they are. */
export function withPlainDates(eventRows: EventRow[], problems: Problem[]): EventRow[] {
  let left = MAX_DATES_IN_WORDS;
  return eventRows.flatMap((eventRow) => {
    const { dateText } = eventRow;
    if (left <= 0 || dateText.length > LONGEST_CELL || !/\p{Nd}/u.test(dateText) || readWrittenDate(dateText))
      return eventRow;
    const list = rowsOfList(eventRow);
    left -= list?.length ?? 1;
    if (list) return list;
    const repeat = repeatOf(eventRow);
    return (repeat && 'how' in repeat) || soundsLikeRepeat(dateText) ? eventRow : withoutRemark(eventRow, problems);
  });
}
