// The part of virtual:kitsmith/icons that is the same for every kit. It runs in the page, or in a server that renders one.

/** Starts the ids of pasted symbols, which would otherwise clash with the page's own. */
const PASTED = 'kitsmith-icon-';

/** What an icon's name is appended to. */
let base = '';
/** @type {string[] | undefined} */
let known;
/** @type {Element | undefined} */
let pasted;

/** @param {string} name */
export function iconHref(name) {
  if (known && !known.includes(name)) console.error(`[kitsmith] there is no icon '${name}'`);
  return base + name;
}

/**
 * Sets the sprite. After an edit it is called again, and points the icons on the page to the new one.
 *
 * @param {string} url
 * @param {string[]} [names] those to check against
 */
export function useSprite(url, names) {
  const file = url.replace(/#$/, '');
  const inPage = typeof document !== 'undefined';
  // <use> cannot load from another origin, such as a CDN, so such a sprite goes into the page.
  const foreign = inPage ? new URL(file, document.baseURI).origin !== location.origin : /^(https?:)?\/\//.test(file);
  const before = base;
  base = foreign ? `#${PASTED}` : `${file}#`;
  known = names;
  if (!inPage) return;
  if (foreign) paste(file).catch((error) => console.error(`[kitsmith] cannot load ${file}`, error));
  for (const use of before ? document.querySelectorAll('use') : []) {
    if (use.href.baseVal.startsWith(before)) use.href.baseVal = base + use.href.baseVal.slice(before.length);
  }
}

/** @param {string} url */
async function paste(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the status is ${response.status}`);
  const sprite = new DOMParser().parseFromString(await response.text(), 'image/svg+xml').documentElement;
  for (const symbol of sprite.querySelectorAll(':scope > symbol')) symbol.id = PASTED + symbol.id;
  pasted?.remove();
  pasted = document.body.appendChild(sprite);
}
