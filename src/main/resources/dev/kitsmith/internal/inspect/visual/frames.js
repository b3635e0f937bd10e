/**
 * An empty page with a project's styles and script. Numbers are indexes of texts.
 * @typedef {object} Stage
 * @property {number[]} styles
 * @property {number} script
 * @property {[tag: "html" | "body", name: string, value: string][]} attributes
 * @property {string} [media] the query that turns its theme on
 * @property {boolean} dark
 */
/** @typedef {{texts: string[], stages: Stage[]}} Resources */
/** @typedef {{stage: number, source: number, markup: number}} Drawing */

/** A taller example scrolls in its frame. */
const TALLEST = 1600;

/** A frame takes its height from the example, whatever the project says of a whole page. */
const FRAME_STYLE = `html { padding: 20px !important } body { margin: 0 }
  html, body { height: auto !important; min-height: 0 !important }`;

/** What to do with the height that each frame reports. @type {WeakMap<object, (height: number) => void>} */
const listeners = new WeakMap();

addEventListener("message", ({ source, data }) => {
  if (source && Number.isFinite(data?.height)) listeners.get(source)?.(Math.min(data.height, TALLEST));
});

/** Runs in a frame. What is positioned, such as an open menu, counts as far as it sticks out. */
function reportHeight() {
  const root = document.documentElement;
  let overflow = 0;
  const report = () => {
    const height = Math.max(root.offsetHeight, root.scrollHeight > innerHeight ? root.scrollHeight : 0);
    // What is as tall as the window and then some would grow for ever.
    if (height > innerHeight && height - innerHeight === overflow) return;
    overflow = height - innerHeight;
    parent.postMessage({ height }, "*");
  };
  addEventListener("load", () => {
    new ResizeObserver(report).observe(root);
    report();
  });
  addEventListener("click", (event) => {
    if (event.target instanceof Element && event.target.closest("a[href]")) event.preventDefault();
    setTimeout(report);
  });
}

/** @param {Stage} stage @param {string} tag */
function startTag(stage, tag) {
  const element = document.createElement(tag);
  for (const [owner, name, value] of stage.attributes) {
    if (owner !== tag || !/^[a-z_][\w:.-]*$/i.test(name)) continue;
    element.setAttribute(name, name === "class" ? `${element.className} ${value}`.trim() : value);
  }
  return element.outerHTML.slice(0, -`</${tag}>`.length);
}

/** The whole document of a drawing. @param {Drawing} drawing @param {Resources} resources */
function documentOf(drawing, { texts, stages }) {
  const stage = stages[drawing.stage];
  const withFiles = (/** @type {string} */ text) => text.replace(/kitsmith-file:(\d+)/g, (all, index) => texts[index] ?? all);
  const run = (/** @type {string} */ code) => `<script src="data:text/javascript;charset=utf-8,${encodeURIComponent(code)}"></${"script"}>`;
  let css = stage.styles.map((index) => texts[index].replace(/^@charset .*\n/, "")).join("");
  // A frame cannot make a media query true.
  if (stage.media) css = css.replaceAll(`@media ${stage.media} {`, "@media all {");
  return [
    `<!doctype html>${startTag(stage, "html")}<meta charset="utf-8"><title>Example</title>`,
    `<style>@layer kitsmith { html { color-scheme: ${stage.dark ? "dark" : "normal"} } ${FRAME_STYLE} }</style>`,
    `<style>${withFiles(css)}</style>`,
    run(`(${reportHeight})()`),
    texts[stage.script] && run(texts[stage.script]),
    startTag(stage, "body"),
    withFiles(texts[drawing.markup]),
  ].join("");
}

/**
 * Draws into an element of the page. The frame has an origin of its own, so that an example's
 * scripts cannot reach this page.
 * @param {HTMLElement} place
 * @param {string} title
 * @param {Drawing} drawing
 * @param {Resources} resources
 * @param {(height: number) => void} onHeight
 */
export function draw(place, title, drawing, resources, onHeight) {
  const frame = document.createElement("iframe");
  frame.title = title;
  frame.setAttribute("sandbox", "allow-scripts");
  frame.style.colorScheme = resources.stages[drawing.stage].dark ? "dark" : "light";
  frame.srcdoc = documentOf(drawing, resources);
  place.replaceChildren(frame);
  if (frame.contentWindow) listeners.set(frame.contentWindow, onHeight);
}
