import { byId, paginate, slot, stamp } from "./dom.js";
import { copying } from "./tokens.js";

/** @import { View } from "./tokens.js" */
/**
 * @typedef {[name: string, className: string, inverted: boolean,
 *     x: number, y: number, width: number, height: number]} Icon
 *
 * @typedef {object} Sprite
 * @property {string} block
 * @property {string} inverted
 * @property {{image: string, ratio: number}[]} sheets each with the pixel ratio from which it shows
 * @property {string} size
 * @property {Icon[]} icons
 *
 * @typedef {[name: string, className: string, codePoint: number]} Glyph
 * @typedef {{block: string, source: string, glyphs: Glyph[]}} GlyphFont
 * @typedef {{file: string, markup: string}} SymbolSprite
 */

/** A larger icon is scaled down to this many pixels. */
const LARGEST_ICON = 64;

/** @param {Sprite | undefined} sprite @param {View} view */
export function showIcons(sprite, view) {
  if (!sprite) return 0;
  const list = byId("icon-list");
  /** @param {Icon} icon */
  const classes = ([, className, inverted]) =>
    `${sprite.block} ${className}${inverted ? ` ${sprite.inverted}` : ""}`;
  const shown = sprite.icons.filter((icon) => view.matches(icon[0], classes(icon)));
  shown.sort((a, b) => Number(a[2]) - Number(b[2]));
  const sheet = sprite.sheets.filter(({ ratio }) => devicePixelRatio >= ratio).at(-1);
  paginate(list, shown, 200, (icon) => {
    const [name, , inverted, x, y, width, height] = icon;
    const tile = stamp("tile", { name, detail: `${width}\u00d7${height}${inverted ? " inverted" : ""}` });
    tile.classList.add(inverted ? "on-dark" : "on-light");
    Object.assign(slot(tile, "picture").style, {
      width: `${width}px`,
      height: `${height}px`,
      zoom: Math.min(1, LARGEST_ICON / Math.max(width, height)),
      backgroundImage: sheet?.image,
      backgroundPosition: `${-x}px ${-y}px`,
      backgroundSize: sprite.size,
    });
    return list.appendChild(copying(tile, classes(icon)));
  });
  return shown.length;
}

/** @param {GlyphFont | undefined} font @param {View} view */
export function showGlyphs(font, view) {
  if (!font) return 0;
  const list = byId("glyph-list");
  const shown = font.glyphs.filter(([name, className]) => view.matches(name, className));
  paginate(list, shown, 200, ([name, className, codePoint]) => {
    const tile = stamp("tile", {
      name,
      picture: String.fromCodePoint(codePoint),
      detail: `U+${codePoint.toString(16).toUpperCase()}`,
    });
    return list.appendChild(copying(tile, `${font.block} ${className}`));
  });
  return shown.length;
}

/** @type {Element[] | undefined} */
let parsedSymbols;

/** @param {SymbolSprite} sprite @param {View} view */
export function showSymbols(sprite, view) {
  parsedSymbols ??= [...new DOMParser().parseFromString(sprite.markup, "image/svg+xml").documentElement.children];
  byId("glyph-lead").textContent = "From the symbol sprite. Press one to copy its markup.";
  const list = byId("glyph-list");
  const shown = parsedSymbols.filter((symbol) => view.matches(symbol.id));
  paginate(list, shown, 200, (symbol) => {
    const [, , width, height] = (symbol.getAttribute("viewBox") ?? "").split(" ");
    const tile = stamp("tile", { name: symbol.id, detail: `${width}\u00d7${height}` });
    const picture = stamp("symbol");
    picture.children[0].setAttribute("href", `#${symbol.id}`);
    picture.append(symbol.cloneNode(true));
    // In a shadow tree, an icon may have the id of something on this page.
    const host = document.createElement("span");
    host.attachShadow({ mode: "open" }).append(picture);
    slot(tile, "picture").append(host);
    return list.appendChild(copying(tile, `<svg><use href="${sprite.file}#${symbol.id}"/></svg>`));
  });
  return shown.length;
}
