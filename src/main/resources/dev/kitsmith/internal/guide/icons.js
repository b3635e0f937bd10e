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
 * @property {string[]} sheets
 * @property {string} size
 * @property {number} retina
 * @property {Icon[]} icons
 *
 * @typedef {[name: string, className: string, codePoint: number]} Glyph
 * @typedef {{block: string, source: string, glyphs: Glyph[]}} GlyphFont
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
  paginate(list, shown, 200, (icon) => {
    const [name, , inverted, x, y, width, height] = icon;
    const tile = stamp("tile", { name, detail: `${width}\u00d7${height}${inverted ? " inverted" : ""}` });
    tile.classList.add(inverted ? "on-dark" : "on-light");
    Object.assign(slot(tile, "picture").style, {
      width: `${width}px`,
      height: `${height}px`,
      zoom: Math.min(1, LARGEST_ICON / Math.max(width, height)),
      backgroundImage: sprite.sheets.at(devicePixelRatio >= sprite.retina ? -1 : 0),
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
