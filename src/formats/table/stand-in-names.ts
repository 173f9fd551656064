// What events are called where no heading says which column has their names.

import { slugOf } from '../../model/derive.js';
import { readWrittenDate } from '../text/dates.js';
import { splitStatus } from '../text/status-words.js';
import { oneLine } from './cell-text.js';
import type { Values } from './fields.js';
import { labelled } from './row-match.js';
import { textAt, type Row } from './sheet.js';
import { hasDateColumn, type Table } from './tables.js';

/** The id that an event of this name would have. */
export const idOfName = (name: string): string => slugOf(splitStatus(oneLine(name))[0]);

/** `title` is the nearest heading above the row. */
export function standInName(values: Values, row: Row, table: Table, title?: string): Values {
  const { byField, columns } = table;
  const [column] = byField.get('name') ?? [];
  const place = values.location ?? values.city;
  // Its place is what an event without a name is known by in people's calendars.
  const id = values.id ?? (place && idOfName(place));
  if (!column && place && (values.weekday ?? values.repeats) && !hasDateColumn(table))
    return {
      name: values.categories ?? (title && !/20\d\d/.test(title) && !readWrittenDate(title) ? title : place),
      id,
    };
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
  return { name: values.name ?? place, id };
}
