import type { Event } from '../../model/event.js';
import type { LonLat } from '../../model/positions.js';
import type { LocalizedText } from '../../model/text.js';
import { splitStatus, statusIn, statusOf } from '../text/status-words.js';
import { emailIn, oneLine, withoutFormulaGuard } from './cell-text.js';
import { answerOf, sportOf } from './cell-words.js';
import type { Column } from './column.js';
import type { Field } from './fields.js';
import { sideOf } from './match-words.js';
import { countryOf, positionIn, positionOf } from './places.js';
import { labelled } from './row-match.js';
import { isDated, pricesOf } from './row-prices.js';
import { listIn, racesOf, type RaceDraft } from './row-races.js';
import type { RowReader } from './row-reader.js';
import { matchFieldsOf } from './row-score.js';
import { timingOf, type RowDates } from './row-timing.js';

/** What one row says, in the model's terms, before rows are joined and checked. */
export type EventDraft = Partial<Omit<Event, 'races'>> & { races: RaceDraft[] };

/** A field with its translations. A column that names no language is the fallback: `en`, or `und` beside an English one. */
function localized(reader: RowReader, field: Field): LocalizedText | undefined {
  const columns = reader.columnsOf(field);
  // A description keeps its markup, which is made safe wherever it is shown.
  const textAt = (column: Column): string => {
    const text = reader.textAt(column);
    if (field === 'description')
      return text && (/<[a-z]|^\[/i.test(reader.cellAt(column)) ? withoutFormulaGuard(reader.cellAt(column)) : text);
    return field === 'name' ? splitStatus(oneLine(text))[0] : oneLine(text);
  };
  const texts = columns.map((column) => [column.language, textAt(column)] as const).filter(([, text]) => text);
  if (texts.some(([language]) => language)) {
    const own = reader.values.nameLanguage ?? (texts.some(([language]) => language === 'en') ? 'und' : 'en');
    return Object.fromEntries(texts.map(([language, text]) => [language ?? own, text]));
  }
  const value = reader.values[field];
  return field === 'description' ? texts[0]?.[1] : value && oneLine(value);
}

function statusOfRow(reader: RowReader, written?: string): Pick<Event, 'editionStatus' | 'soldOut'> {
  const isMarked = (field: Field, code: string): boolean =>
    reader.read(field, (text) => answerOf(text) ?? (statusIn(text) === code ? 'yes' : undefined), 'yes or no') ===
    'yes';
  const stated = reader.read('editionStatus', (text, column) => {
    if (!statusOf(text)) reader.showAsDetail(column);
    return statusIn(text);
  });
  const [cancelled, postponed] = [isMarked('cancelled', 'canceled'), isMarked('postponed', 'postponed')];
  const noted = statusOf(reader.values.description?.split(/ - | – |[:.,(!]| due /, 1)[0] ?? '');
  const remark = noted === 'canceled' || noted === 'postponed' ? noted : undefined;
  const said = [cancelled && 'canceled', postponed && 'postponed', written, stated, remark].filter(
    (status) => typeof status === 'string',
  );
  const soldOut = isMarked('soldOut', 'sold_out') || said.includes('sold_out');
  return { editionStatus: said.find((status) => status !== 'sold_out'), soldOut: soldOut || undefined };
}

function positionOfRow(reader: RowReader): LonLat | undefined {
  const { latitude = '', longitude = '' } = reader.values;
  // The message is about the cell at fault.
  const half = longitude && (!latitude || positionOf(latitude, '0')) ? 'longitude' : 'latitude';
  const expected = 'a position in degrees, such as 53.41, -2.29';
  const position =
    reader.read(
      half,
      () => positionOf(latitude, longitude),
      latitude && longitude ? `a ${half} in degrees` : 'a position without the other column',
    ) ??
    reader.read('coordinates', (text) => positionIn(text), expected) ??
    reader.read('lonlat', (text) => positionIn(text, 'longitude'), expected);
  // Zeros are what a formula leaves for an unknown place.
  return position?.some(Boolean) ? position : undefined;
}

function categoriesOf(reader: RowReader): string[] | undefined {
  const textsOf = (field: Field): string[] =>
    reader.columnsOf(field).map((column) => labelled(column, oneLine(reader.textAt(column))));
  // Beside a home and an away team, "Team" says which of the club's it is.
  const groups = [...textsOf('competition'), ...(reader.columnsOf('opponent').length ? [] : textsOf('team'))];
  const categories = [
    ...reader.columnsOf('categories').flatMap((column) => listIn(reader.textAt(column))),
    ...groups.filter(Boolean),
  ];
  return categories.length ? [...new Set(categories)] : undefined;
}

function organizerOf(reader: RowReader): Event['organizer'] {
  return reader.read('organizer', (text) => {
    const link = reader.link('organizer', true);
    const email = emailIn(text) ?? (link?.startsWith('mailto:') ? emailIn(link) : undefined);
    const name = oneLine(email ? text.replace(email, '').replace(/<>|\(\)/, '') : text).replace(/[ ,;:-]{1,3}$/, '');
    return { name, email, url: link?.startsWith('mailto:') ? undefined : link };
  });
}

export function draftOf(reader: RowReader, dates: RowDates): EventDraft {
  const { eventRow, values } = reader;
  const sport = reader.read(
    'sport',
    (text, { isSure, alsoField }) => sportOf(text) ?? (isSure && !alsoField ? oneLine(text) : undefined),
  );
  const races = racesOf(reader, sport);
  const timing = timingOf(reader, dates, races);
  const prices = pricesOf(reader, timing.startDate);
  const isPricePerRace = races.length > 1 && prices?.length === races.length && !prices.some(isDated);
  if (isPricePerRace) races.forEach((race, index) => (race.prices = prices.slice(index, index + 1)));
  const [url, behindName] = [reader.link('url'), reader.link('name', true)];
  const behindRace = reader.link('raceName', true);
  const { status, ...match } = matchFieldsOf(reader);
  const { editionStatus, soldOut } = statusOfRow(reader, eventRow.status ?? status);
  // It names a wave only where a race has several, which shows when rows are joined.
  reader.showFieldsAsDetails('wave');
  const name = localized(reader, 'name');

  return {
    id: values.id,
    editionId: values.editionId,
    name,
    nameLanguage: values.nameLanguage ?? (typeof name === 'object' && 'und' in name ? 'und' : undefined),
    ...timing,
    dateText: localized(reader, 'dateText') ?? timing.dateText,
    private: values.private && answerOf(values.private) !== 'no' ? true : undefined,
    editionStatus,
    soldOut,
    sport,
    // H and A are no venues.
    location: eventRow.match && sideOf(values.location ?? '') ? undefined : localized(reader, 'location'),
    address: values.address && oneLine(values.address.replaceAll('\n', ', ')),
    city: localized(reader, 'city'),
    region1: values.region1,
    region2: values.region2,
    countryIso: reader.read('countryIso', countryOf, "a country's name or code"),
    lonlat: positionOfRow(reader),
    description: localized(reader, 'description'),
    categories: categoriesOf(reader),
    url: url ?? behindName ?? behindRace,
    registrationUrl: reader.link('registrationUrl'),
    resultsUrl: reader.link('resultsUrl'),
    photosUrl: reader.link('photosUrl'),
    image: reader.link('image'),
    organizer: organizerOf(reader),
    prices: isPricePerRace ? undefined : prices,
    races,
    ...match,
    // Last, since the others say which cells they could not use.
    details: reader.details(),
  };
}
