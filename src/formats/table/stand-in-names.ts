// What events are called where no heading says which column has their names.

import { slugOf } from '../../model/derive.js';
import { splitStatus } from '../text/status-words.js';
import { oneLine } from './cell-text.js';
import type { Values } from './fields.js';
import { labelled } from './row-match.js';
import { textAt, type Row } from './sheet.js';
import type { Table } from './tables.js';

/** The id that an event of this name would have. */
export const idOfName = (name: string): string => slugOf(splitStatus(oneLine(name))[0]);

/** `title` is the nearest heading above the row. */
export function standInName(values: Values, row: Row, { byField, columns }: Table, title?: string): Values {
  const [column] = byField.get('name') ?? [];
  const place = values.location ?? values.city;
  if (!column) {
    const words = textAt(row, columns.find(({ mayBeNames }) => mayBeNames)?.index ?? -1);
    return {
      name:
        byField.has('location') || byField.has('city')
          ? (place ?? values.categories)
          : (title ?? (words || values.categories)),
    };
  }
  if (!column.isGuessed) return {};
  // A column that is only taken for names may be blank where nothing is special.
  const usual = (values.startDate ?? values.weekday) && place;
  if (!column.describesPlace) return { name: values.name ? labelled(column, values.name) : usual };
  // Its place is what an event without a name is known by in people's calendars.
  return { name: values.name ?? place, id: values.id ?? (place && idOfName(place)) };
}
