import type { Column } from './column.js';
import { mayMean } from './headings.js';
import { headsTeam } from './match-words.js';
import { headsTopics, otherHeadings } from './other-headings.js';
import { isMatchTable } from './row-match.js';
import { hasDateColumn, type Table } from './tables.js';

function namesakeIn(table: Table, place?: Column): string {
  if (!place) return 'the title above it, or else the first words in its row';
  const own = `its place under "${place.label}"`;
  if (!hasDateColumn(table)) return `its category or the title above it, or else ${own}`;
  return table.byField.has('categories') ? `${own}, or else its category` : own;
}

/** A column that has the names, where those under "Event" are only a few kinds such as Race and Social. */
function richerThan(names: Column, { columns, rows }: Table): Column | undefined {
  const varietyOf = ({ index }: Column): number => new Set(rows.map(({ cells }) => cells[index])).size;
  const others = columns.filter(({ mayBeNames, label }) => mayBeNames && !otherHeadings().name.test(label));
  const kinds = others.length ? varietyOf(names) : Infinity;
  return others.find((column) => kinds * 5 < varietyOf(column));
}

/** Why the events' names may be the wrong ones, with the way to settle it. */
export function doubtAboutNames(table: Table): string | undefined {
  const { header, columns, byField, rows } = table;
  const [names] = byField.get('name') ?? byField.get('opponent') ?? [];
  const [place] = byField.get('location') ?? byField.get('city') ?? [];
  const fix = `${header ? 'Head the right one "Event"' : 'Add a header row, with "Event", or "Home" and "Away" for teams'}, or name it in the columns option as name.`;
  if (!names)
    return isMatchTable(table)
      ? undefined
      : `No column has names, so each event is named after ${namesakeIn(table, place)}. ${fix}`;
  if (names.describesPlace) return `No column has names, so they are taken from "${names.label}". ${fix}`;
  if (!names.isGuessed) {
    const richer = isMatchTable(table) ? undefined : richerThan(names, table);
    return richer && `Most names under "${names.label}" are alike. The events' own may be in "${richer.label}". ${fix}`;
  }
  const teams = columns.filter(({ label }) => headsTeam(label)).map(({ label }) => `"${label}"`);
  if (teams.length > 1)
    return `There is a column for each team (${teams.slice(0, 2).join(', ')}), and only one of them gives events. Give each match a row of its own, under Date, Team, Opponent and H/A.`;
  if (names.alsoField === 'pairing' || headsTopics(names.label)) return undefined;
  const other = columns.find(({ mayBeNames }) => mayBeNames);
  const taken = `No heading says which column has the names. They are taken from "${names.label}"`;
  if (other) return `${taken}, but may be in "${other.label}". ${fix}`;
  const hasGaps = place && rows.some(({ cells }) => !cells[names.index] && cells[place.index]);
  const isFitting = mayMean(names.label, 'description', 'team', 'competition');
  if (hasGaps) return `${taken}, and where that is blank from "${place.label}". ${fix}`;
  return header && !isFitting ? `${taken}. ${fix}` : undefined;
}
