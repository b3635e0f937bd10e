import { byId, counted, paginate, slot, stamp } from "./dom.js";
import { copyButton, copying } from "./tokens.js";

/** @import { Token, View } from "./tokens.js" */
/**
 * @typedef {object} Breakpoint
 * @property {string} name
 * @property {string} [min]
 * @property {string} [max]
 * @property {string} wrapper
 * @property {number} pixels the wrapper's width, or 0 if that depends on the window
 * @property {number} cells
 * @property {string} cell
 * @property {string[]} classes
 *
 * @typedef {{gutter: string, fallback: string, classes: string[], breakpoints: Breakpoint[]}} Grid
 */

const LENGTH = /^(0|\d*\.?\d+(px|r?em))$/;

/** A length does not say what it is for, so its name decides. @param {Token} token */
function shapeProperty({ name, value, property, type }) {
  if (!property) return undefined;
  if (type === "shadow" || /shadow|elevation/i.test(name)) {
    if (value.includes(" ") && CSS.supports("box-shadow", value)) return "box-shadow";
  }
  if (/radi(us|i)|corner|rounded/i.test(name) && CSS.supports("border-radius", value)) {
    return "border-radius";
  }
  const isSpace = /spac(e|ing)|gap|gutter|padding|margin|inset/i.test(name);
  return isSpace && !/letter|word/i.test(name) && LENGTH.test(value) ? "width" : undefined;
}

/** @param {View} view */
export function showShapes(view) {
  /** @type {Record<string, Token[]>} */
  const kinds = { width: [], "border-radius": [], "box-shadow": [] };
  for (const token of view.found) {
    const property = shapeProperty(token);
    if (property) kinds[property].push(token);
  }
  for (const [property, tokens] of Object.entries(kinds)) {
    const list = byId(`${property}-list`);
    byId(property).hidden = tokens.length === 0;
    paginate(list, tokens, 18, (token) => {
      const card = stamp("shape", { name: token.name, value: token.value });
      slot(card, "sample").style.setProperty(property, token.value);
      return list.appendChild(copying(card, view.usage(token)));
    });
  }
  return Object.values(kinds).flat().length;
}

/** @param {Grid | undefined} grid @param {View} view */
export function showGrid(grid, view) {
  if (!grid) return 0;
  const shown = grid.breakpoints.filter(({ name, classes }) => view.matches(name, ...classes));
  byId("grid-gutter").textContent = grid.gutter;
  byId("grid-classes").replaceChildren(...grid.classes.map(copyButton));
  byId("grid-list").replaceChildren(...shown.map((each) => breakpointRow(each, grid)));
  return shown.length;
}

/** @param {Breakpoint} breakpoint @param {Grid} grid */
function breakpointRow({ name, min, max, wrapper, pixels, cells, cell, classes }, grid) {
  const range = [min && `from ${min}`, max && `up to ${max}`].filter(Boolean).join(" ");
  const row = stamp("breakpoint", {
    name,
    range: range || "every width",
    fallback: name === grid.fallback ? "default" : "",
    facts: `${wrapper}, ${counted(cells, "cell")} of ${cell}`,
    classes: classes.map(copyButton),
  });
  const widest = Math.max(...grid.breakpoints.map((each) => each.pixels));
  const { style } = slot(row, "cells");
  style.width = `${pixels ? (100 * pixels) / widest : 100}%`;
  style.backgroundSize = `${100 / cells}%`;
  return row;
}
