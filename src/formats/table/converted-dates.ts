// A spreadsheet program turns what is typed into a date of its own, and not always the one that was meant.

import { isDay } from '../../model/dates.js';
import { addProblem, type Problem } from '../../model/problems.js';
import type { YearHint } from '../text/date-years.js';
import type { EventRow } from './event-rows.js';
import { OTHER_DATES } from './sheet-dates.js';
import type { Sheet } from './sheet.js';

const DAYS_TO_1904 = 1462;

/** A date that has lost its format is a bare count of days, which is read from 1900 unless it is moved. */
function countFrom1900(eventRow: EventRow): void {
  const moved = (text: string): string =>
    text.replace(/^\d{5}(?=(\.\d+)?$)/, (days) => String(Number(days) + DAYS_TO_1904));
  eventRow.dateText = moved(eventRow.dateText);
  for (const field of OTHER_DATES) eventRow.values[field] &&= moved(eventRow.values[field]);
}

/**
 * A spreadsheet program that expects the month first turns 04/07/2027 into 7 April, and leaves 13/06/2027 as text.
 * Real dates that could all be read the other way round, among text dates that none could, are its trace.
 */
function reportSwapped(eventRows: EventRow[], converted: EventRow[], problems: Problem[]): void {
  const leftAsText = eventRows.filter(({ dateText }) => /^\d\d?([-/.])\d\d?\1\d/.test(dateText));
  const isOneWay = ({ dateText }: EventRow): boolean => dateText.split(/\D/, 2).some((part) => Number(part) > 12);
  const [example] = leftAsText;
  const suspect = converted.find(({ dateText }) => dateText.slice(5, 7) !== dateText.slice(8, 10));
  const areReversible = converted.every(({ dateText }) => dateText.slice(8, 10) <= '12');
  if (!suspect || !example || !areReversible || !leftAsText.every(isOneWay)) return;
  const message =
    `The workbook holds ${suspect.dateText} here as a date, but "${example.dateText}" in ${example.where} as text. ` +
    'The spreadsheet program may have swapped day and month in the dates that it took in. Check them, and retype them like 2027-06-13.';
  addProblem(problems, 'ambiguous-date', message, suspect.where, { fault: 'swapped' });
}

/**
 * "17 Jan", typed into next year's list, gets this year, and the cell does not show it. A list may well open a few
 * months before its year or season, so only an earlier date is suspect.
 */
function reportAssumedYear(converted: EventRow[], titleHint: YearHint | undefined, problems: Problem[]): void {
  for (const { dateText, where, yearHint = titleHint } of converted) {
    if (!yearHint) continue;
    const { year, isSeason, source } = yearHint;
    const [from, before] = isSeason ? [`${year}-01`, `${year}-04`] : [`${year - 1}-01`, `${year - 1}-10`];
    if (dateText < from || dateText >= before) continue;
    const message =
      `The workbook holds ${dateText} here, but ${source} says ${isSeason ? `${year}/${year + 1}` : year}. ` +
      'A date that is typed without a year gets the year in which it was typed. Check the dates, and retype them like 2027-06-13.';
    return addProblem(problems, 'doubtful-year', message, where);
  }
}

export function checkConvertedDates(
  { countsFrom1904 }: Sheet,
  eventRows: EventRow[],
  titleHint: YearHint | undefined,
  problems: Problem[],
): void {
  if (countsFrom1904) eventRows.forEach(countFrom1900);
  const converted = eventRows.filter(({ dateText }) => isDay(dateText.slice(0, 10)));
  reportSwapped(eventRows, converted, problems);
  reportAssumedYear(converted, titleHint, problems);
}
