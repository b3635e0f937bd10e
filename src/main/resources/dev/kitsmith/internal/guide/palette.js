import { byId, paginate, slot, stamp } from "./dom.js";
import { copying } from "./tokens.js";

/** @import { Token, View } from "./tokens.js" */
/**
 * @typedef {object} Pair
 * @property {string} text
 * @property {string} background
 * @property {string} ink
 * @property {string} paper
 * @property {number} ratio in hundredths
 * @property {number} min
 */

/** From the square root of 21 up, white reads better on a colour than black does. */
const DARK_COLOR = 458;

/** Fewer numbered colours than this are not drawn as a ramp. */
const FEWEST_STEPS = 3;

/** @param {number} hundredths */
function formatRatio(hundredths) {
  return (hundredths / 100).toFixed(2);
}

/** @param {number} hundredths */
function grade(hundredths) {
  if (hundredths >= 700) return "AAA";
  if (hundredths >= 450) return "AA";
  return hundredths >= 300 ? "AA large" : "low";
}

/** @param {Iterable<Token>} tokens */
function colorsAmong(tokens) {
  return [...tokens].filter((token) => token.contrast && token.property);
}

/** @param {Token} token */
function groupOf(token) {
  return token.name.slice(0, Math.max(0, token.name.lastIndexOf(".")));
}

/** @param {Token} token */
function lastName(token) {
  return token.name.slice(token.name.lastIndexOf(".") + 1);
}

/**
 * The numbered colours of each group that has enough of them, in the order of their numbers.
 * @param {Token[]} colors
 */
function rampsAmong(colors) {
  /** @type {Map<string, Token[]>} */
  const ramps = new Map();
  for (const token of colors.filter((each) => /^\d+$/.test(lastName(each)))) {
    const steps = ramps.get(groupOf(token)) ?? [];
    ramps.set(groupOf(token), steps);
    steps.push(token);
  }
  for (const [name, steps] of ramps) {
    if (steps.length < FEWEST_STEPS) ramps.delete(name);
    else steps.sort((one, other) => Number(lastName(one)) - Number(lastName(other)));
  }
  return ramps;
}

/** The kit's colours as one band, under the title. @param {View} view */
export function showRibbon(view) {
  const colors = [...new Set(colorsAmong(view.all.values()).map((token) => token.value))];
  const step = Math.ceil(colors.length / 48);
  byId("ribbon").replaceChildren();
  for (let i = 0; i < colors.length; i += step) {
    byId("ribbon").appendChild(document.createElement("i")).style.backgroundColor = colors[i];
  }
}

/** @param {View} view */
export function showPalette(view) {
  const list = byId("color-list");
  const colors = colorsAmong(view.found);
  const ramps = rampsAmong(colors);
  const steps = new Set([...ramps.values()].flat());
  // The steps of a ramp stay together, in the place of the first.
  const ordered = colors.flatMap((token) => {
    const ramp = steps.has(token) && ramps.get(groupOf(token));
    if (!ramp) return [token];
    return ramp[0] === token ? ramp : [];
  });
  /** @type {Map<string, HTMLElement>} */
  const groups = new Map();
  paginate(list, ordered, 120, (token) => {
    const kind = steps.has(token) ? "ramp" : "group";
    const name = groupOf(token);
    const key = `${kind} ${name}`;
    const group = groups.get(key) ?? list.appendChild(stamp(kind, { name: name || "ungrouped" }));
    groups.set(key, group);
    return slot(group, "items").appendChild(swatch(token, view));
  });
  return colors.length;
}

/** @param {Token} token @param {View} view */
function swatch(token, view) {
  const [white, black] = token.contrast ?? [0, 0];
  const card = stamp("swatch", {
    name: lastName(token),
    value: token.value,
    white: formatRatio(white),
    black: formatRatio(black),
  });
  card.classList.toggle("deprecated", token.deprecated !== undefined);
  slot(card, "white").title = `On white: ${grade(white)}`;
  slot(card, "black").title = `On black: ${grade(black)}`;
  const color = white >= DARK_COLOR ? "#fff" : "#000";
  Object.assign(slot(card, "paint").style, { backgroundColor: token.value, color });
  return copying(card, view.usage(token));
}

/** @param {Pair[]} pairs @param {View} view */
export function showPairs(pairs, view) {
  const cards = pairs.filter((pair) => view.matches(pair.text, pair.background)).map(pairCard);
  byId("pair-list").replaceChildren(...cards);
  return cards.length;
}

/** @param {Pair} pair */
function pairCard({ text, background, ink, paper, ratio, min }) {
  const card = stamp("pair", {
    text,
    background,
    ratio: formatRatio(ratio),
    grade: `${grade(ratio)}, needs ${min}`,
  });
  Object.assign(slot(card, "sample").style, { color: ink, backgroundColor: paper });
  return card;
}
