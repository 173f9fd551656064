// The menu over a column, which says what the column is taken for.
import type { TemplateResult } from 'lit';
import { facetName } from '../../../elements/ui/facet-labels.js';
import type { Option } from '../../../elements/ui/segments.js';
import { cached } from '../../../i18n/format.js';
import type { Locale } from '../../../i18n/locale.js';
import type { TableColumn } from '../../../model/listing.js';
import { automatic, renderMenu } from '../controls/controls.js';
import { referenceTo, type Options } from '../state/choices.js';
import type { Session } from '../state/session.js';

const EXTRA = 'extra';
const WITHHELD = 'withheld';

export function fieldNames(locale: Locale): Record<string, string> {
  const { msg } = locale;
  const [homeTeam, awayTeam] = [msg('Home', { id: 'side.home' }), msg('Away', { id: 'side.away' })];
  return {
    name: msg('Name', { id: 'builder.name' }),
    startDate: msg('Date', { id: 'builder.date' }),
    startTime: msg('Time', { id: 'builder.time' }),
    endDate: msg('Last day', { id: 'builder.field.endDate' }),
    endTime: msg('End time', { id: 'builder.field.endTime' }),
    repeats: msg('Repeats', { id: 'repeats' }),
    editionStatus: facetName(locale, 'status'),
    categories: facetName(locale, 'categories'),
    sport: facetName(locale, 'sport'),
    raceName: msg('Races', { id: 'races' }),
    distance: facetName(locale, 'distance'),
    elevationGain: msg('Climb', { id: 'climb' }),
    terrain: facetName(locale, 'terrain'),
    location: msg('Where', { id: 'where' }),
    city: facetName(locale, 'cities'),
    region1: facetName(locale, 'region1'),
    countryIso: facetName(locale, 'country'),
    description: msg('Description', { id: 'builder.field.description' }),
    organizer: facetName(locale, 'organizers'),
    prices: msg('Price', { id: 'price' }),
    registrationUrl: msg('Entry page', { id: 'entryPage' }),
    registrationCloses: msg('Closing date', { id: 'builder.field.closes' }),
    url: msg('Event website', { id: 'website' }),
    resultsUrl: msg('Results', { id: 'results' }),
    photosUrl: msg('Photos', { id: 'photos' }),
    homeTeam,
    awayTeam,
    team: facetName(locale, 'teams'),
    opponent: msg('Opponent', { id: 'builder.field.opponent' }),
    homeOrAway: `${homeTeam}/${awayTeam}`,
    private: msg('Marks private rows', { id: 'builder.field.private' }),
  };
}

/** A column's heading, in the owner's language where the reader has added it. */
export function headingOf(locale: Locale, { label, field = '', isAdded }: TableColumn): string {
  if (!isAdded) return label;
  const isPartOfDate = /^(weekday|month|year)$/.test(field);
  const name = isPartOfDate
    ? cached(Intl.DisplayNames, locale, { type: 'dateTimeField' }).of(field)
    : fieldNames(locale)[field];
  return name ?? label;
}

/**
 * Always the heading, since a number would withhold the wrong column once another is inserted. Its punctuation does
 * not count, and a comma would end it in an attribute.
 */
const withheldName = ({ label }: TableColumn): string => label.replaceAll(',', ' ').trim() || label;

/** The options after `choice` is made for a column. An empty choice leaves the column to the reader. */
export function withColumnAs(options: Options, column: TableColumn, all: TableColumn[], choice: string): Options {
  const [reference, name] = [referenceTo(column, all), withheldName(column)];
  const withhold = (options.withhold ?? []).filter((other) => other !== name);
  const kept = Object.entries(options.columns ?? {}).filter(
    ([field, other]) => field !== choice && other !== reference,
  );
  const extras = kept.filter(([field]) => field.startsWith(EXTRA)).map(([, other]) => other);
  const fields = kept.filter(([field]) => !field.startsWith(EXTRA));
  if (choice === WITHHELD) withhold.push(name);
  else if (choice === EXTRA) extras.push(reference);
  else if (choice) fields.push([choice, reference]);
  const columns = [...fields, ...extras.map((other, index) => [`${EXTRA}${index + 1}`, other] as const)];
  return { withhold, columns: columns.length ? Object.fromEntries(columns) : undefined };
}

export function renderColumnMenu(session: Session, column: TableColumn, all: TableColumn[]): TemplateResult {
  const { locale, choices } = session.state;
  const { msg } = locale;
  const { columns = {}, withhold = [] } = choices.options;
  const names = fieldNames(locale);
  const chosen = withhold.includes(withheldName(column))
    ? WITHHELD
    : Object.keys(columns)
        .find((field) => columns[field] === referenceTo(column, all))
        ?.replace(/^extra\d+/, EXTRA);
  const current = chosen ?? (column.isWithheld ? WITHHELD : (column.field ?? EXTRA));
  const options: Option[] = [
    [WITHHELD, msg('Do not publish', { id: 'builder.field.withheld' })],
    [EXTRA, msg('Other detail', { id: 'builder.field.extra' })],
    ...Object.entries(names),
  ];
  // The readers know many more fields than the menu offers.
  const isOffered = options.some(([value]) => value === current);
  return renderMenu(
    headingOf(locale, column),
    chosen || !isOffered ? [automatic(locale), ...options] : options,
    isOffered ? current : '',
    (choice) => session.setReadOptions(withColumnAs(choices.options, column, all, choice)),
  );
}
