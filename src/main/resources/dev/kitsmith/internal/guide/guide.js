import { createBlocks, followBlockLink } from "./blocks.js";
import { byId, counted, createSwitch, readData, recall, remember, schemeOf, showLogo, systemTheme, themed } from "./dom.js";
import { showGlyphs, showIcons, showSymbols } from "./icons.js";
import { showGrid, showShapes } from "./layout.js";
import { showPairs, showPalette, showRibbon } from "./palette.js";
import { readTokens, showTokens } from "./tokens.js";
import { showFonts, showType } from "./type.js";

/**
 * @typedef {object} Design
 * @property {boolean} hasProperties
 * @property {string} faces the kit's font faces, as CSS
 * @property {{name: string, media?: string, scheme?: string, pairs: import("./palette.js").Pair[]}[]} themes
 * @property {import("./type.js").Type} type
 * @property {import("./type.js").FontFile[]} webFonts
 * @property {import("./layout.js").Grid} [grid]
 * @property {import("./icons.js").Sprite} [sprite]
 * @property {import("./icons.js").GlyphFont} [font]
 * @property {import("./icons.js").SymbolSprite} [symbols] only where there is no font
 * @property {import("./frame.js").Gallery} [gallery]
 * @property {string} [logo]
 */

/** @type {Design} */
const design = readData("design-data");
/** @type {import("./tokens.js").Row[][]} */
const themeRows = readData("token-data");
const search = /** @type {HTMLInputElement} */ (byId("search"));
const chosenTheme = createSwitch("theme", design.themes, applyTheme, systemTheme(design.themes));
const chosenVariant = createSwitch("variant", design.type.variants, render, 0, ["variant", "example-variant"]);
const showBlocks = createBlocks(readData("block-data"), design.gallery, design.grid, render);
let themeTokens = readTokens([]);
let toastTimer = 0;

/** @returns {import("./tokens.js").View} */
function currentView() {
  const words = search.value.toLowerCase().split(/[\s{}]+/).filter(Boolean);
  /** @param {(string | undefined)[]} texts */
  const matches = (...texts) => {
    const text = words.length ? texts.join(" ").toLowerCase() : "";
    return words.every((word) => text.includes(word));
  };
  const found = [...themeTokens.values()].filter((token) => {
    const { name, property, value, origin, description, deprecated, references = [] } = token;
    if (token.structural && words.length === 0) return false;
    const status = deprecated === undefined ? "" : `deprecated ${deprecated}`;
    return matches(name, `var(${property})`, value, origin, description, status, ...references);
  });
  const exact = found.findIndex(({ name }) => name === search.value);
  if (exact > 0) found.unshift(...found.splice(exact, 1));
  return {
    all: themeTokens,
    found,
    matches,
    usage: ({ name, property }) =>
      design.hasProperties && property ? `var(${property})` : `{${name}}`,
  };
}

function render() {
  const view = currentView();
  const theme = chosenTheme();
  const look = { theme: design.themes[theme].name, scheme: schemeOf(design.themes, theme), variant: chosenVariant() };
  const counts = {
    blocks: showBlocks(view, look),
    colors: showPalette(view),
    contrast: showPairs(design.themes[theme].pairs, view),
    type: showType(design.type, chosenVariant(), view),
    fonts: showFonts(design.webFonts, view),
    shapes: showShapes(view),
    grid: showGrid(design.grid, view),
    icons: showIcons(design.sprite, view),
    glyphs: design.symbols ? showSymbols(design.symbols, view) : showGlyphs(design.font, view),
    tokens: showTokens(view),
  };
  for (const [section, count] of Object.entries(counts)) {
    byId(section).hidden = byId(`${section}-link`).hidden = count === 0;
    byId(`${section}-link`).dataset.count = count.toLocaleString("en");
  }
  const total = Object.values(counts).reduce((sum, count) => sum + count);
  byId("empty").hidden = total > 0;
  byId("empty").textContent = search.value ? "Nothing matches." : "No tokens or icons yet.";
  byId("results").textContent = search.value ? counted(total, "result") : "";
  markSection();
  return view;
}

function applyTheme() {
  const theme = chosenTheme();
  themeTokens = readTokens(themeRows[0].concat(theme > 0 ? themeRows[theme] : []));
  document.documentElement.style.colorScheme = schemeOf(design.themes, theme);
  byId("home").setAttribute("href", themed("../index.html", design.themes[theme].name));
  showRibbon(render());
}

/** Marks the link of the section that fills the top of the window. */
function markSection() {
  const sections = [...document.querySelectorAll("section:not([hidden])")];
  const reached = sections.findLast((each) => each.getBoundingClientRect().top < innerHeight / 3);
  for (const section of sections) {
    byId(`${section.id}-link`).ariaCurrent = String(section === (reached ?? sections[0]));
  }
}

/** Where the clipboard is closed to the page, the text stays up to be selected. @param {string} text @param {string} name */
async function copy(text, name) {
  const toast = byId("toast");
  clearTimeout(toastTimer);
  try {
    await navigator.clipboard.writeText(text);
    toast.textContent = `Copied ${name}`;
    toastTimer = window.setTimeout(() => toast.replaceChildren(), 2000);
  } catch {
    toast.textContent = text;
    getSelection()?.selectAllChildren(toast);
  }
}

/** @param {string} name */
function goToToken(name) {
  search.value = name;
  remember("q", name);
  render();
  byId("tokens").focus();
}

document.addEventListener("click", ({ target }) => {
  const button = target instanceof Element ? target.closest("button") : null;
  if (button?.dataset.copy) copy(button.dataset.copy, button.dataset.copied ?? button.dataset.copy);
  else if (button?.matches(".reference")) goToToken(button.textContent ?? "");
});
document.addEventListener("click", followBlockLink);
document.addEventListener("keydown", (event) => {
  if (event.key === "/" && event.target !== search) {
    event.preventDefault();
    search.focus();
    search.select();
  }
});
document.addEventListener("scroll", markSection);
search.addEventListener("input", () => {
  render();
  scrollTo(0, 0);
});
search.addEventListener("change", () => remember("q", search.value));

byId("kit-faces").textContent = design.faces;
if (design.font) document.fonts.add(new FontFace("kitsmith-glyphs", design.font.source));
showLogo(design.logo);
byId("structural-note").hidden = !themeRows[0].some((row) => row[4].structural);
search.value = recall("q") ?? "";
applyTheme();
