import type { Participant } from '../../model/event.js';
import { getOrCreate } from '../../model/maps.js';
import { pickText } from '../../model/text.js';
import { isToBeAnnounced } from '../text/dates.js';
import { plainWords } from '../text/plain.js';
import { splitStatus } from '../text/status-words.js';
import { oneLine } from './cell-text.js';
import { answerOf } from './cell-words.js';
import type { Column } from './column.js';
import type { Values } from './fields.js';
import { isBye, sideOf, splitPairing, type Side } from './match-words.js';
import type { Row } from './sheet.js';
import type { Table } from './tables.js';

/** Who plays in a row of a list of matches. */
export interface Match {
  /** Absent where the row has no teams. */
  name?: string;
  /** Home first. Those still to be announced are left out. */
  competitors: Participant[];
  /** Where the list is one club's: whether that is at home. */
  side?: Side;
  /** A status that was written beside a team. */
  status?: string;
  /** A team has the day off. */
  isBye?: boolean;
}

/** "v" is English. A dash is understood everywhere. */
const ENGLISH = /home|away|oppo|visitor|versus|against|team[ _]?[ab12]/i;
const LONGEST_NAME = 80;

export const isMatchTable = ({ byField }: Table): boolean =>
  byField.has('homeTeam') || byField.has('opponent') || byField.has('pairing');

/** A bare `2` under Division is Division 2. */
export const labelled = (column: Column | undefined, text: string): string =>
  column && /^\d+$/.test(text) ? `${column.label} ${text}` : text;

/** Beside its club, a team may be just `2nd XI`. */
function withClub(team?: string, club?: string): string | undefined {
  if (!team || !club) return team ?? club;
  const words = new Set(plainWords(club).split(' '));
  return plainWords(team)
    .split(' ')
    .some((word) => word.length > 1 && words.has(word))
    ? team
    : `${club} ${team}`;
}

/** `Rovers (A)` and `@ Rovers` say where the match is too. */
function splitSide(text: string): [team: string, side?: Side] {
  const [bracket = ''] = /\(\p{L}{1,9}\)$/u.exec(text) ?? [];
  if (sideOf(bracket)) return [text.slice(0, -bracket.length).trim(), sideOf(bracket)];
  const [prefix = '', word] = /^(?:(home|away) (?:vs?\.?|at|to|@) |@ ?|at )/i.exec(text) ?? [];
  return prefix ? [text.slice(prefix.length), sideOf(word ?? 'away')] : [text];
}

function competitorsOf(teams: (string | undefined)[], hasSides: boolean): Participant[] {
  return teams.flatMap((name, index): Participant[] =>
    name && !isToBeAnnounced(name) ? [{ name, type: 'team', ...(hasSides && { side: index ? 'away' : 'home' }) }] : [],
  );
}

/** The side that a cell of its own gives, with the words that it has for it. */
function statedSide({ homeOrAway = '', location = '' }: Values, { byField }: Table): [side?: Side, words?: string] {
  const [column] = byField.get('homeOrAway') ?? [];
  if (!column) return [sideOf(location), location];
  if (column.sideLetters) return [sideOf(homeOrAway, column.sideLetters), homeOrAway];
  const answer = answerOf(homeOrAway);
  return answer === 'yes' ? ['home', 'H'] : answer ? ['away', 'A'] : [];
}

/** A match in one club's own list, which may not name the club at all. */
function matchAgainst(written: string, team: string, [stated, words = '']: [Side?, string?], versus: string): Match {
  const bare = written.replace(/^vs?\.? /i, '');
  // Two of the club's own teams may meet.
  const both = splitPairing(bare, false);
  if (both) return { name: bare, competitors: competitorsOf(both, false) };
  const [opponent, side] = stated ? [bare, stated] : splitSide(bare);
  if (!opponent) return { competitors: [], side };
  const teams = side === 'away' ? [opponent, team] : [team, opponent];
  const competitors = competitorsOf(teams, side === 'home' || side === 'away');
  if (team) return { name: teams.join(` ${versus} `), competitors, side };
  const against = side && !stated && !bare.startsWith(opponent) ? bare : `${versus === 'v' ? 'v' : 'vs'} ${bare}`;
  return { name: stated ? `${against} (${words.replace(/[()]/g, '')})` : against, competitors, side };
}

/** A star points to a footnote. A league fills an odd place with an X, which is a team only among others of one letter. */
const isNobody = (team: string, other: string): boolean =>
  Boolean(isBye(team.replace(/\*$/, ''))) || /^x{2,}$/i.test(team) || (team === 'X' && other.length > 2);

const bySide = new WeakMap<Table, boolean>();

/** A club's own list may have its opponent under either Home or Away, and never both. */
function namesOpponentsBySide(table: Table): boolean {
  return getOrCreate(bySide, table, () => {
    const [home = -1, away = -1] = (['homeTeam', 'awayTeam'] as const).map(
      (field) => table.byField.get(field)?.[0]?.index,
    );
    const kinds = new Set(table.rows.map(({ cells }) => `${Boolean(cells[home])} ${Boolean(cells[away])}`));
    return kinds.has('true false') && kinds.has('false true') && !kinds.has('true true');
  });
}

export function matchOf(values: Values, table: Table, { cells: all }: Row): Match {
  const { byField } = table;
  const isOwnList = byField.has('opponent');
  if (namesOpponentsBySide(table)) {
    const [side, field] = values.homeTeam ? (['home', 'homeTeam'] as const) : (['away', 'awayTeam'] as const);
    return matchAgainst(oneLine(values[field] ?? ''), '', [side, byField.get(field)?.[0]?.label], 'v');
  }
  const cells = isOwnList
    ? [values.team && labelled(byField.get('team')?.[0], values.team), values.opponent]
    : [withClub(values.homeTeam, values.homeClub), withClub(values.awayTeam, values.awayClub) ?? values.pairing];
  const [first, firstStatus] = splitStatus(oneLine(cells[0] ?? ''));
  const [second, status = firstStatus] = splitStatus(oneLine(cells[1] ?? ''));
  if (values.pairing) return { competitors: competitorsOf(splitPairing(second, true) ?? [], true) };
  const isUnderBye = !second && table.columns.some(({ label, index }) => all[index] && isBye(label));
  const isResting = first === second && isBye(values.homeScore ?? values.score ?? '');
  if (isNobody(first, second) || isNobody(second, first) || isUnderBye || isResting)
    return { competitors: [], isBye: true };

  const versus = ENGLISH.test(byField.get(isOwnList ? 'opponent' : 'awayTeam')?.[0]?.label ?? '') ? 'v' : '–';
  if (isOwnList) return { ...matchAgainst(second, first, statedSide(values, table), versus), status };
  // A league marks the host of a day with several matches.
  const teams = [first, second].map((team) => team.replace(/[ \ufffd]?\(H\)$/, ''));
  const name = teams.filter(Boolean).join(` ${versus} `) || undefined;
  // One cell alone holds a note such as "Cup weekend" as often as a team.
  return { name, competitors: (first && second) || values.editionId ? competitorsOf(teams, true) : [], status };
}

/** The name of a row: its teams, after any name of its own that leaves them out. Without teams, whatever else says what it is. */
export function nameOfMatch({ name, competitors }: Match, values: Values, { byField }: Table): string | undefined {
  const own = values.name && oneLine(values.name);
  if (own) {
    const saysAll = values.editionId ?? (!name || competitors.every((team) => own.includes(pickText(team.name))));
    return saysAll ? own : `${own}: ${name}`;
  }
  const occasion = (['competition', 'round'] as const)
    .flatMap((field) => (values[field] ? labelled(byField.get(field)?.[0], values[field]) : []))
    .join(', ');
  const isOpen =
    !name || (!competitors.length && name.split(/ (?:v|–) |^vs? /).every((part) => !part || isToBeAnnounced(part)));
  return isOpen ? occasion || (name ?? values.categories ?? values.description?.slice(0, LONGEST_NAME)) : name;
}
