import { byId, paginate, slot, stamp } from "./dom.js";

/**
 * @typedef {object} Notes
 * @property {string} [type]
 * @property {[number, number]} [contrast] a colour's ratios on white and on black, in hundredths
 * @property {string[]} [references]
 * @property {string} [description]
 * @property {string} [deprecated]
 * @property {true} [structural] whether it is a part of a font set or of the grid
 *
 * @typedef {[name: string, value: string, property: string, origin: string, notes: Notes]} Row
 * @typedef {Notes & {name: string, value: string, property: string, origin: string}} Token
 *
 * @typedef {object} View what the reader has asked to see
 * @property {Map<string, Token>} all the tokens of the chosen theme
 * @property {Token[]} found those that match the search
 * @property {(...texts: (string | undefined)[]) => boolean} matches
 * @property {(token: Token) => string} usage how a stylesheet refers to a token
 */

/** @param {Row[]} rows a later one replaces an earlier one @returns {Map<string, Token>} */
export function readTokens(rows) {
  const tokens = new Map();
  for (const [name, value, property, origin, notes] of rows) {
    tokens.set(name, { name, value, property, origin, ...notes });
  }
  return tokens;
}

/** @param {string} text */
export function copyButton(text) {
  return copying(stamp("copy", { text }), text);
}

/** @param {HTMLElement} button @param {string} text what a press on it copies */
export function copying(button, text) {
  button.dataset.copy = text;
  button.title = `Copy ${text}`;
  return button;
}

/** @param {View} view */
export function showTokens(view) {
  const list = byId("token-list");
  paginate(list, view.found, 50, (token) => list.appendChild(tokenRow(token, view)));
  return view.found.length;
}

/** @param {Token} token @param {View} view */
function tokenRow(token, view) {
  const references = (token.references ?? []).filter((name) => view.all.has(name));
  const row = stamp("token", {
    name: token.name,
    usage: [copyButton(view.usage(token))],
    value: token.value,
    references: references.map((name) => stamp("reference", { name })),
    description: token.description,
    deprecated: token.deprecated === undefined ? "" : `Deprecated. ${token.deprecated}`,
    origin: token.origin,
  });
  if (token.contrast) slot(row, "chip").style.color = token.value;
  else slot(row, "chip").remove();
  return row;
}
