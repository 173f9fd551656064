import { readTable } from './sheets.js';

const WEEKDAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];

const lineOf = (day, { startTime, endTime, name, location, score, categories }) =>
  [
    day,
    [startTime, endTime].filter(Boolean).join('-'),
    name,
    location && `@ ${location}`,
    score,
    categories && `[${categories}]`,
  ]
    .filter(Boolean)
    .join(' ');

/** A line for each event, then one for each series with its weekday, and the problems' codes and words. */
export async function summarise(content, options?) {
  const {
    events,
    series = [],
    problems,
  } = await readTable(Array.isArray(content) ? content.join('\n') : content, options);
  return {
    events,
    series,
    lines: [
      ...events.map((event) => lineOf([event.startDate ?? 'TBA', event.endDate].filter(Boolean).join('..'), event)),
      ...series.map(({ first }) => lineOf(WEEKDAYS[new Date(first.startDate).getUTCDay()], first)),
    ],
    codes: problems.map(({ code }) => code),
    said: problems.map(({ message }) => message).join('\n'),
  };
}
