/**
 * @typedef {[name: string, value: string, kind?: 0 | 1]} Value 1 is a colour, and 0 a part of a font set or of the grid
 *
 * @typedef {object} Project
 * @property {string} page
 * @property {string} name
 * @property {string[]} themes the first has no name, and stands for the project's own values
 * @property {[theme: string, scheme: string][]} [schemes]
 * @property {string[]} pictures
 * @property {string[]} [pages] their names, if it has any
 * @property {string} [title]
 * @property {string} [logo]
 * @property {import("./frame.js").Gallery} [gallery]
 * @property {Value[][]} values all of them, then for each theme those that it replaces
 *
 * @typedef {Map<string, Value>} Scope
 * @typedef {[name: string, values: (string | undefined)[]]} Difference
 */

/** How many colours stand for a project on its card. */
const CARD_COLORS = 8;

/**
 * A project without the theme looks as it always does.
 * @param {Project} project
 * @param {string} theme
 * @returns {Scope}
 */
export function scopeOf({ themes, values }, theme) {
  const replaced = theme ? (values[themes.indexOf(theme)] ?? []) : [];
  return new Map(values[0].concat(replaced).map((value) => [value[0], value]));
}

/** @param {Project} project @returns {Scope} */
export function picturesOf({ pictures }) {
  return new Map(pictures.map((name) => [name, [name, "included"]]));
}

/** The names that some scope lacks or has another value for, in source order. @param {Scope[]} scopes */
export function differences(scopes) {
  const names = new Set(scopes.flatMap((scope) => [...scope.keys()]));
  /** @type {Difference[]} */
  const rows = [...names].map((name) => [name, scopes.map((scope) => scope.get(name)?.[1])]);
  return rows.filter(([, values]) => values.some((value) => value !== values[0]));
}

/** The colours that set a project apart, then shared ones. @param {Scope} scope @param {Difference[]} rows */
export function paletteOf(scope, rows) {
  const values = [...rows.map(([name]) => scope.get(name)), ...scope.values()];
  const colors = values.flatMap((value) => (value?.[2] ? [value[1]] : []));
  return [...new Set(colors)].slice(0, CARD_COLORS);
}
