// A browser works out a style once for all the elements that match the same rules, but anew for each inline style.
// With colours to mix on a hundred entries, that would be a quarter of the time that it takes to turn a month.

const sheet = new CSSStyleSheet();
const classes = new Map<string, string>();

/** A class that has these CSS declarations within `root`. */
export function classWith(declarations: string, { adoptedStyleSheets }: ShadowRoot): string {
  if (!adoptedStyleSheets.includes(sheet)) adoptedStyleSheets.push(sheet);
  const name = classes.get(declarations) ?? `shared${classes.size}`;
  if (!classes.has(declarations)) sheet.insertRule(`.${name}{${declarations}}`);
  classes.set(declarations, name);
  return name;
}
