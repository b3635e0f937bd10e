import { byId, byName, createSwitch, offerChoice, recall, slot, stamp } from "./dom.js";
import { drawExample, dropRemovedExamples } from "./frame.js";
import { copyButton } from "./tokens.js";

/** @import { Example, Gallery, Look } from "./frame.js" */
/** @import { Grid } from "./layout.js" */
/** @import { Token, View } from "./tokens.js" */
/**
 * @typedef {object} Block
 * @property {string} name
 * @property {string[]} [elements]
 * @property {string[]} [modifiers]
 * @property {string[]} [tokens] the paths and custom properties that its styles name
 * @property {true} [hasTokens] whether the tokens under its name are its own
 * @property {string[]} [needs]
 * @property {string} [prose] HTML that the build has made safe
 */

/** The width of a window at each breakpoint, or at some usual sizes. @param {Grid | undefined} grid */
function windowWidths(grid) {
  /** @param {string | undefined} length */
  const pixels = (length) => parseFloat(length ?? "0") * (length?.endsWith("em") ? 16 : 1);
  const widths = grid?.breakpoints.map(({ name, min, max, pixels: wrapper }) => ({
    name,
    width: Math.ceil(pixels(min)) || Math.floor(pixels(max)) || wrapper,
  })) ?? [{ name: "tablet", width: 768 }, { name: "desktop", width: 1280 }];
  const hasPhone = widths.some(({ name, width }) => name === "phone" || width <= 480);
  return [{ name: "", label: "fit", width: 0 }, ...(hasPhone ? [] : [{ name: "phone", width: 375 }]), ...widths];
}

/**
 * Sets up the section that shows one block at a time, so that any number of them open at once.
 * @param {Block[]} blocks
 * @param {Gallery | undefined} gallery
 * @param {Grid | undefined} grid
 * @param {() => void} onChange
 * @returns {(view: View, look: Omit<Look, "width" | "folder">) => number} draws the section, and counts its blocks
 */
export function createBlocks(blocks, gallery, grid, onChange) {
  blocks.sort((a, b) => byName(a.name, b.name));
  const examples = new Map(gallery?.blocks);
  const widths = windowWidths(grid);
  const chosenWidth = createSwitch("breakpoint", widths, onChange);
  /** Until the reader chooses, the block with the most examples is shown. @param {Block[]} among */
  const richest = (among) => among.toSorted((a, b) => (examples.get(b.name)?.length ?? 0) - (examples.get(a.name)?.length ?? 0))[0];
  let wanted = recall("block");
  let listed = "";
  let drawn = "";
  return (view, chosenLook) => {
    const found = blocks.filter(({ name, elements = [], modifiers = [] }) => view.matches(name, ...elements, ...modifiers));
    const block = found.find(({ name }) => name === wanted) ?? richest(found);
    if (!block) return 0;
    const names = found.map(({ name }) => name);
    if (listed !== (listed = names.join(" "))) {
      offerChoice("block", found, found.indexOf(block), (index) => {
        wanted = names[index];
        onChange();
      });
    }
    const look = { ...chosenLook, folder: "", width: widths[chosenWidth()].width };
    // A frame that is drawn again loses its state, so a search that keeps the block leaves it alone.
    if (drawn !== (drawn = JSON.stringify([block.name, look]))) {
      const own = examples.get(block.name) ?? [];
      byId("block-name").textContent = block.name;
      byId("block-prose").innerHTML = block.prose ?? "";
      byId("block-tools").hidden = own.length === 0;
      byId("no-examples").hidden = own.length > 0;
      byId("examples-file").textContent = `${block.name}.examples.html`;
      byId("example-list").replaceChildren(...(gallery ? own.map((each) => exampleFigure(block, each, gallery, look)) : []));
      byId("block-facts").replaceChildren(...blockFacts(block, blocks, view));
      dropRemovedExamples();
    }
    return found.length;
  };
}

/** @param {Block} block @param {Example} example @param {Gallery} gallery @param {Look} look */
function exampleFigure(block, [name, html], gallery, look) {
  const figure = stamp("example", { name, markup: html, width: look.width ? `${look.width}px` : "" });
  const copy = slot(figure, "copy");
  Object.assign(copy.dataset, { copy: html, copied: "the markup" });
  copy.ariaLabel = `Copy markup: ${name}`;
  drawExample(slot(figure, "frame"), `${block.name}: ${name}`, html, gallery, look);
  return figure;
}

/** @param {Block} block @param {Block[]} blocks @param {View} view */
function blockFacts(block, blocks, view) {
  const { name, elements = [], modifiers = [], needs = [] } = block;
  /** @param {string} other */
  const link = (other) => {
    const item = stamp(blocks.some((each) => each.name === other) ? "block-link" : "plain-name", { name: other });
    if (item instanceof HTMLAnchorElement) item.href = `?${new URLSearchParams({ block: other })}#blocks`;
    return item;
  };
  const facts = {
    Elements: elements.map(copyButton),
    Modifiers: modifiers.map(copyButton),
    Tokens: tokensOf(block, view).map(tokenChip),
    "Depends on": needs.map(link),
    "Needed by": blocks.filter((other) => other.needs?.includes(name)).map((other) => link(other.name)),
  };
  return Object.entries(facts).flatMap(([term, items]) => (items.length ? stamp("fact", { term, items }) : []));
}

/** @param {Block} block @param {View} view */
function tokensOf({ name, tokens, hasTokens }, view) {
  const named = new Set(tokens);
  return [...view.all.values()].filter(
    (token) => named.has(token.name) || named.has(token.property) || (hasTokens && token.name.startsWith(`${name}.`)),
  );
}

/** @param {Token} token */
function tokenChip(token) {
  const chip = stamp("used-token", { name: token.name, value: token.value });
  if (token.contrast) slot(chip, "chip").style.color = token.value;
  else slot(chip, "chip").remove();
  return chip;
}

/** Follows a link to another block without loading the page, so that the other choices stay. @param {MouseEvent} event */
export function followBlockLink(event) {
  const link = event.target instanceof Element ? event.target.closest('#blocks a[href^="?block="]') : null;
  if (!(link instanceof HTMLAnchorElement) || event.ctrlKey || event.metaKey || event.shiftKey) return;
  const name = new URL(link.href).searchParams.get("block");
  const option = [...byId("block").querySelectorAll("input")].find((input) => input.value === name);
  if (option) {
    event.preventDefault();
    option.click();
    option.focus();
  }
}
