import { forgetInlined, inlineFile, inlineStylesheet } from "./inline.js";

// An example may hold any script, so its frame never has the origin of the page. Where the page can read the
// project's files, as on a server, the sandbox takes the frame's origin away and the page hands it the files.
// From disk the page can read none, and a frame without an origin can load none. But there each file is an origin
// of its own, so the frame opens a file beside the page and keeps that origin.

/**
 * @typedef {[tag: "html" | "body", name: string, value: string]} Attribute
 * @typedef {[name: string, html: string]} Example
 *
 * @typedef {object} Gallery a project's examples, and what they are drawn with
 * @property {[block: string, examples: Example[]][]} blocks
 * @property {string[]} styles the stylesheet of each font variant
 * @property {string} script
 * @property {Attribute[]} attributes what the custom properties ask of a page
 * @property {string} bodyClass
 * @property {{name: string, file: string, attributes: Attribute[], rules?: string}[]} themes
 * @property {string} [symbols] the symbol sprite, if an example uses it
 *
 * @typedef {object} Look
 * @property {string} folder the project's, from this page
 * @property {string} theme
 * @property {string} scheme empty to follow the system
 * @property {number} variant
 * @property {number} width of the window in the frame; 0 for as wide as there is room
 */

const FRAME_FILE = "styleguide.frame.html";
const TALLEST_FRAME = 2400;

/** A frame takes its height from the example, whatever the project says of a whole page. */
const FRAME_STYLE = `html { padding: 20px !important } body { margin: 0 }
  html, body { height: auto !important; min-height: 0 !important }`;

/** What draws each shown example again, by the element that holds its frame. @type {Map<Element, () => void>} */
const painters = new Map();

const nearWindow = new IntersectionObserver(
  (entries) => {
    for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
      nearWindow.unobserve(target);
      painters.get(target)?.();
    }
  },
  { rootMargin: "1200px" },
);
const resized = new ResizeObserver((entries) => entries.forEach(({ target }) => fitFrame(target)));

/** @type {Promise<boolean> | undefined} */
let filesAreOrigins;

/** A browser can be told to give all files on disk one origin, so this is tried and not assumed. @param {string} src */
async function isOtherOrigin(src) {
  if (location.protocol !== "file:") return false;
  const frame = document.head.appendChild(Object.assign(document.createElement("iframe"), { src }));
  await new Promise((resolve) => (frame.onload = resolve));
  const isOther = frame.contentDocument === null;
  frame.remove();
  return isOther;
}

/**
 * Draws an example in `holder`, once that comes near the window.
 * @param {HTMLElement} holder
 * @param {string} title
 * @param {string} html
 * @param {Gallery} gallery
 * @param {Look} look
 */
export function drawExample(holder, title, html, gallery, look) {
  holder.style.colorScheme = look.scheme;
  painters.set(holder, async () => {
    const frame = document.createElement("iframe");
    frame.title = title;
    frame.dataset.width = String(look.width);
    frame.sandbox.add("allow-scripts", "allow-forms");
    try {
      const linked = await (filesAreOrigins ??= isOtherOrigin(look.folder + FRAME_FILE));
      const page = await examplePage(title, html, gallery, look, linked);
      if (linked) {
        frame.sandbox.add("allow-same-origin");
        Object.assign(frame, { name: page, src: look.folder + FRAME_FILE });
      } else {
        frame.srcdoc = page;
      }
      holder.replaceChildren(frame);
      fitFrame(holder);
    } catch (error) {
      holder.textContent = `This example cannot be drawn. ${error}`;
    }
  });
  nearWindow.observe(holder);
  resized.observe(holder);
}

/** Forgets the examples that have left the page. */
export function dropRemovedExamples() {
  for (const holder of [...painters.keys()].filter((each) => !each.isConnected)) {
    painters.delete(holder);
    nearWindow.unobserve(holder);
    resized.unobserve(holder);
  }
}

/** A frame that is wider than its holder is scaled down. @param {Element} holder */
function fitFrame(holder) {
  const frame = holder.querySelector("iframe");
  if (!frame || !(holder instanceof HTMLElement)) return;
  const width = Number(frame.dataset.width);
  const scale = width ? Math.min(1, holder.clientWidth / width) : 1;
  const height = Number(frame.dataset.height ?? 0);
  Object.assign(frame.style, { width: width ? `${width}px` : "", height: height ? `${height}px` : "", scale });
  // In the next frame, since this may run while sizes are being observed.
  if (height) requestAnimationFrame(() => (holder.style.height = `${Math.ceil(height * scale)}px`));
}

addEventListener("message", ({ source, data }) => {
  const frame = [...document.querySelectorAll("iframe")].find((each) => each.contentWindow === source);
  if (frame?.parentElement && Number.isFinite(data?.exampleHeight)) {
    frame.dataset.height = String(Math.min(TALLEST_FRAME, Math.max(1, data.exampleHeight)));
    fitFrame(frame.parentElement);
  }
});

/** Runs in the frame. It keeps links and forms from leaving, and tells the page how tall the example is. */
function runInFrame() {
  const root = document.documentElement;
  let height = 0;
  let overflow = 0;
  const measure = () => {
    const sticksOut = root.scrollHeight > Math.max(root.clientHeight, root.offsetHeight);
    const wanted = sticksOut ? root.scrollHeight + parseFloat(getComputedStyle(root).paddingBottom) : root.offsetHeight;
    // What is as tall as the window and then some would grow for ever.
    const follows = height > 0 && root.clientHeight >= height && wanted - root.clientHeight === overflow;
    if (wanted > height && !follows) {
      overflow = wanted - root.clientHeight;
      parent.postMessage({ exampleHeight: (height = wanted) }, "*");
    }
  };
  addEventListener("load", () => {
    new ResizeObserver(measure).observe(root);
    new MutationObserver(measure).observe(root, { subtree: true, childList: true, attributes: true });
    measure();
  });
  addEventListener("transitionend", measure);
  addEventListener("submit", (event) => event.preventDefault());
  addEventListener("click", (event) => {
    if (event.target instanceof Element && event.target.closest("a[href]")) event.preventDefault();
  });
}

/**
 * @param {string} title
 * @param {string} html
 * @param {Gallery} gallery
 * @param {Look} look
 * @param {boolean} linked whether the frame loads its files itself
 */
async function examplePage(title, html, gallery, look, linked) {
  const base = new URL(look.folder || ".", location.href).href;
  const theme = gallery.themes.find(({ name }) => name === look.theme);
  const page = document.implementation.createHTMLDocument(title);
  /** @param {string} tag @param {object} properties */
  const add = (tag, properties) => page.head.appendChild(Object.assign(page.createElement(tag), properties));
  /** @param {string} css */
  const addStyle = (css) => add("style", { textContent: css.replace(/<(?=\/style)/gi, "\\3c ") });
  /** @param {string} file */
  const encode = (file) => file.split("/").map(encodeURIComponent).join("/");

  page.documentElement.lang = "en";
  page.body.className = gallery.bodyClass;
  for (const [tag, name, value] of [...gallery.attributes, ...(theme?.attributes ?? [])]) {
    const element = tag === "body" ? page.body : page.documentElement;
    element.setAttribute(name, name === "class" ? `${element.className} ${value}`.trim() : value);
  }
  add("base", { href: base });
  addStyle(`@layer guide { html { color-scheme: ${look.scheme || "normal"} } ${FRAME_STYLE} }`);
  for (const file of [gallery.styles[look.variant], theme?.file].flatMap((each) => (each ? encode(each) : []))) {
    if (linked) add("link", { rel: "stylesheet", href: file });
    // Without the parameter, `serve` would give a browser on Windows that variant.
    else addStyle(await inlineStylesheet(followStylesheet(`${base}${file}?variant=default`), html));
  }
  if (theme?.rules) addStyle(theme.rules);
  add("script", { text: `(${runInFrame})()` });
  if (gallery.script) {
    const script = encode(gallery.script);
    if (!linked) followScript(base + script);
    add("script", { src: linked ? script : await inlineFile(script, base) });
  }

  let body = linked ? html : await withFilesInlined(html, base);
  // A browser takes no symbols from a file of another origin.
  if (gallery.symbols) body = body.replace(/(href=["']?)glyphs\.svg#/g, "$1#");
  const symbols = gallery.symbols ? `<div aria-hidden="true" style="position: absolute; width: 0; height: 0; overflow: hidden">${gallery.symbols}</div>` : "";
  const start = page.documentElement.outerHTML.slice(0, -"</body></html>".length);
  return `<!doctype html>${start}${body}${symbols}`;
}

/** @param {string} html @param {string} base */
async function withFilesInlined(html, base) {
  const sources = /(\s(?:src|poster)=)(?:"([^"]*)"|'([^']*)')/gi;
  const files = await Promise.all([...html.matchAll(sources)].map((match) => inlineFile(match[2] ?? match[3], base)));
  return html.replace(sources, (whole, name, double, single) => {
    const file = files.shift();
    return file === (double ?? single) ? whole : `${name}"${file}"`;
  });
}

/** The addresses that the page links to without using them. */
const followed = new Set();

/** `serve` loads a page's links again when their files change, and the examples follow. @param {string} href */
function followStylesheet(href) {
  if (!followed.has(href)) {
    followed.add(href);
    const link = Object.assign(document.createElement("link"), { rel: "stylesheet", media: "not all", href });
    link.onload = () => {
      if (link.href === href) return;
      forgetInlined();
      painters.forEach((paint, holder) => holder.firstChild && paint());
    };
    document.head.append(link);
  }
  return href;
}

/** `serve` reloads a page whose script changes. Of this type, it is neither loaded nor run. @param {string} src */
function followScript(src) {
  if (!followed.has(src)) {
    followed.add(src);
    document.head.append(Object.assign(document.createElement("script"), { type: "text/plain", src }));
  }
}
