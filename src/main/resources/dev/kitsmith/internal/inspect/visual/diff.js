import { byId, counted, readData, slot, stamp } from "../../guide/dom.js";
import { draw } from "./frames.js";

/** @typedef {import("./frames.js").Drawing} Drawing */
/** @typedef {{name: string, before?: Drawing, after?: Drawing}} ExamplePair */
/** @typedef {{rule: string, property: string, before?: string, after?: string}} Row */
/**
 * How a block changes on one site, in one theme and font variant.
 * @typedef {object} BlockChange
 * @property {string} site
 * @property {string} theme
 * @property {string} variant
 * @property {ExamplePair[]} examples
 * @property {number} rows the index of the text that holds them as JSON
 * @property {string[]} notes
 */
/** @typedef {{name: string, changes: BlockChange[]}} Block */
/**
 * A member of `changes` in the JSON format.
 * @typedef {{change: string, kind: string, name: string, detail?: string, theme?: string, variant?: string,
 *   old?: string, new?: string, via?: string[], blocks?: string[], breaking: boolean}} SourceChange
 */
/** @typedef {{title: string, rows: SourceChange[]}} Group */

/** @type {import("./frames.js").Resources & {sites: string[], blocks: Block[], groups: Group[]}} */
const diff = readData("diff-data");

const MOST_ROWS_UNFOLDED = 12;
const LONGEST_VALUE = 300;
const select = (/** @type {string} */ id) => /** @type {HTMLSelectElement} */ (byId(id));
const distinct = (/** @type {string[]} */ names) => [...new Set(names)];
const viewOf = (/** @type {BlockChange} */ { theme, variant }) => `${theme || "default"}${variant && `, ${variant} fonts`}`;

/** Frames are costly, so an example is drawn when it comes near. @type {WeakMap<Element, () => void>} */
const waiting = new WeakMap();
const nearness = new IntersectionObserver(
  (entries) => {
    for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
      nearness.unobserve(target);
      waiting.get(target)?.();
    }
  },
  { rootMargin: "600px" },
);

/**
 * @param {HTMLElement} group
 * @param {string} id unique on the page
 * @param {string[]} labels
 * @param {string} chosen
 * @param {(label: string) => void} onChange
 */
function fillRadios(group, id, labels, chosen, onChange) {
  const options = labels.map((label) => {
    const option = stamp("option", { label });
    Object.assign(slot(option, "input"), { name: id, value: label, checked: label === chosen, onchange: () => onChange(label) });
    return option;
  });
  group.replaceChildren(...options);
}

/** A value, after a sample if it is a colour. @param {string} [value] */
function valueNodes(value) {
  if (value === undefined) return undefined;
  const text = new Text(value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE)}…` : value || "(empty)");
  if (!CSS.supports("color", value) || /var\(|^(inherit|initial|unset|revert|currentcolor)/i.test(value)) return [text];
  const chip = stamp("chip");
  chip.style.color = value;
  return [chip, text];
}

/** Gives both frames the chosen width, scaled down to fit, and one height. @param {HTMLElement} example */
function fit(example) {
  const room = slot(example, "after").clientWidth;
  const width = Number(select("width").value) || room;
  const height = Number(example.dataset.height ?? 72);
  const scale = Math.min(1, room / width) || 1;
  example.style.setProperty("--height", `${height * scale}px`);
  for (const frame of example.querySelectorAll("iframe")) {
    Object.assign(frame.style, { width: `${width}px`, height: `${height}px`, scale: scale });
  }
}

function fitAll() {
  for (const example of document.querySelectorAll(".example")) fit(/** @type {HTMLElement} */ (example));
}

/** @param {string} block @param {ExamplePair} pair */
function exampleElement(block, pair) {
  const example = stamp("example", { name: pair.name });
  waiting.set(example, () => {
    for (const side of /** @type {const} */ (["before", "after"])) {
      const drawing = pair[side];
      if (!drawing) {
        slot(example, side).textContent = side === "before" ? "Not there before" : "No longer there";
        continue;
      }
      draw(slot(example, side), `${block}, ${pair.name}, ${side}`, drawing, diff, (height) => {
        example.dataset.height = String(Math.max(height, Number(example.dataset.height ?? 0)));
        fit(example);
      });
    }
    fit(example);
  });
  nearness.observe(example);
  if (pair.before && pair.after && pair.before.source !== pair.after.source) {
    example.append(stamp("markup", { before: diff.texts[pair.before.source], after: diff.texts[pair.after.source] }));
  }
  return example;
}

/** @param {Row[]} rows */
function declarationsElement(rows) {
  const rules = distinct(rows.map((row) => row.rule)).map((rule) =>
    stamp("rule", {
      rule,
      rows: rows
        .filter((row) => row.rule === rule)
        .map(({ property, before, after }) => stamp("row", { property, before: valueNodes(before), after: valueNodes(after) })),
    }),
  );
  const details = stamp("declarations", { count: counted(rows.length, "changed declaration"), rules });
  details.toggleAttribute("open", rows.length <= MOST_ROWS_UNFOLDED);
  return details;
}

/** @param {string} block @param {BlockChange} change */
function changeElements(block, change) {
  /** @type {Row[]} */
  const rows = JSON.parse(diff.texts[change.rows]);
  const notes = change.examples.length ? change.notes : [...change.notes, "No example shows this change."];
  return [
    ...notes.map((text) => stamp("note", { text })),
    ...change.examples.map((pair) => exampleElement(block, pair)),
    ...(rows.length ? [declarationsElement(rows)] : []),
  ];
}

/** A block, on one of its sites and in one of its themes at a time. @param {Block} block */
function blockElement({ name, changes }) {
  const section = stamp("block", { name });
  section.id = `block-${name}`;
  slot(section, "sites").ariaLabel = `Site of ${name}`;
  slot(section, "views").ariaLabel = `Theme of ${name}`;
  let shown = changes[0];
  /** @param {string} site @param {string} view */
  const show = (site, view) => {
    const own = changes.filter((change) => change.site === site);
    shown = own.find((change) => viewOf(change) === view) ?? own[0];
    slot(section, "body").replaceChildren(...changeElements(name, shown));
    return own;
  };
  /** @param {string} site */
  const showSite = (site) => {
    const views = show(site, viewOf(shown)).map(viewOf);
    fillRadios(slot(section, "views"), `view-${name}`, views, viewOf(shown), (view) => show(site, view));
  };
  fillRadios(slot(section, "sites"), `site-${name}`, distinct(changes.map((change) => change.site)), shown.site, showSite);
  showSite(shown.site);
  return section;
}

/** @param {Block} block */
function linkElement({ name, changes }) {
  const sites = distinct(changes.map((change) => change.site));
  const link = stamp("link", { name, sites: sites.length > 2 ? counted(sites.length, "site") : sites.join(", ") });
  link.setAttribute("href", `#block-${name}`);
  return link;
}

function showBlocks() {
  const [site, view] = [select("site").value, select("view").value];
  const blocks = diff.blocks
    .map(({ name, changes }) => ({
      name,
      changes: changes.filter((change) => (!site || change.site === site) && (!view || viewOf(change) === view)),
    }))
    .filter(({ changes }) => changes.length);
  byId("blocks").replaceChildren(...blocks.map(blockElement));
  byId("overview").replaceChildren(...blocks.map(linkElement));
  byId("none").textContent = blocks.length || !diff.blocks.length ? "" : "No block changes there.";
}

/** @param {SourceChange} row */
function sourceElement(row) {
  const blocks = (row.blocks ?? []).flatMap((name, index) => {
    const changes = diff.blocks.some((block) => block.name === name);
    const link = Object.assign(document.createElement("a"), { href: `#block-${name}`, textContent: name });
    return [new Text(index ? ", " : "Reaches "), changes ? link : new Text(name)];
  });
  const scope = row.theme ? `, ${row.theme} theme` : row.variant ? `, ${row.variant} variant` : "";
  return stamp("source", {
    kind: `${row.kind} ${row.change}${scope}${row.via ? `, via ${row.via.join(", ")}` : ""}`,
    name: row.detail ? `${row.name}: ${row.detail}` : row.name,
    breaking: row.breaking ? "breaking" : undefined,
    before: valueNodes(row.old),
    after: valueNodes(row.new),
    reach: blocks,
  });
}

/** @param {string} mode */
function setMode(mode) {
  byId("blocks").dataset.mode = mode.toLowerCase();
  byId("flip").hidden = mode !== "Flip";
  fitAll();
}

function flip() {
  const shown = byId("blocks").dataset.shown === "after" ? "before" : "after";
  byId("blocks").dataset.shown = shown;
  byId("flip").textContent = `Show ${shown === "after" ? "before" : "after"}`;
}

const everyChange = diff.blocks.flatMap((block) => block.changes);
for (const [id, names] of Object.entries({
  site: diff.sites.filter((site) => everyChange.some((change) => change.site === site)),
  view: distinct(everyChange.map(viewOf)),
})) {
  select(id).append(...names.map((name) => new Option(name, name)));
  select(id).hidden = names.length < 2;
  select(id).onchange = showBlocks;
}
fillRadios(byId("mode"), "mode", ["Side by side", "Flip", "Overlay"], "Side by side", setMode);
flip();
byId("flip").onclick = flip;
byId("flip").title = "Or press F";
byId("bar").hidden = !diff.blocks.length;
select("width").onchange = fitAll;
addEventListener("resize", fitAll);
addEventListener("keydown", (event) => {
  if (event.key.toLowerCase() !== "f" || event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.target instanceof HTMLSelectElement) return;
  /** @type {HTMLElement} */ (byId("mode").querySelector("[value=Flip]")).click();
  flip();
});
showBlocks();
byId("sources").append(...diff.groups.map(({ title, rows }) => stamp("group", { title, rows: rows.map(sourceElement) })));
