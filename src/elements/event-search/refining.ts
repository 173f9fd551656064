// What a search shows only once the visitor has narrowed it.
export { renderChips, renderTally } from './chips.js';
export { renderNoMatches } from './clear-filters.js';
export { default as styles } from './refining.css?inline';
export { renderDateFields } from './date-fields.js';
export { distanceAway, locate, renderRadius } from './near-me.js';
export { replaceRows } from './replace-rows.js';
