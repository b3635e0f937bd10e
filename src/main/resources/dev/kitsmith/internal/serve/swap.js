// Replaces the stylesheets and images that a page has from the server.

const server = new URL(import.meta.url).origin;
const IMAGE = /\.(png|jpe?g|gif|webp|avif|svg)$/i;
const FONT = /\.(woff2?|ttf|otf)$/i;
const PATIENCE_MILLIS = 3000;

/** Moves only with an image or font, so that other swaps reuse those already loaded. */
let base = `${server}/`;

/**
 * `site/styles.css` for `site/styles.0123abcd.css`.
 * @param {string} path
 */
export function withoutHash(path) {
  return path.replace(/\.[0-9a-f]{8,}(?=\.\w+$)/, '');
}

/**
 * The logical path in the output folder that an address names; empty for another server's.
 * @param {string} address
 */
export function outputName(address) {
  try {
    const url = new URL(address, document.baseURI);
    const path = decodeURIComponent(url.pathname)
      .replace(/\/$/, '/index.html')
      .replace(/^\/(\.kitsmith\/\d+\/)?/, '');
    return isServer(url) ? withoutHash(path) : '';
  } catch {
    return '';
  }
}

/**
 * One page may spell the server both as `localhost` and in numbers.
 * @param {URL} url
 */
function isServer(url) {
  const spell = (/** @type {string} */ origin) => origin.replace('//localhost', '//127.0.0.1');
  return spell(url.origin) === spell(server);
}

/**
 * @param {string[]} changed paths in the output folder
 * @param {number} revision
 */
export async function swap(changed, revision) {
  const assets = changed.filter((path) => IMAGE.test(path) || FONT.test(path));
  if (assets.length > 0) {
    base = `${server}/.kitsmith/${revision}/`;
    renewImages(new Set(assets.map(withoutHash)), revision);
  }
  const styles = changed.filter((path) => path.endsWith('.css'));
  const projects = new Set([...assets, ...styles].map(projectOf));
  const links = Array.from(document.querySelectorAll('link')).filter(
    (link) => link.relList.contains('stylesheet') && projects.has(projectOf(outputName(link.href))),
  );
  const sprites = assets.filter(
    (path) =>
      /^[^/]+\/icons[^/]*$/.test(path) &&
      links.some((link) => projectOf(outputName(link.href)) === projectOf(path)),
  );
  await Promise.all(sprites.map(preload));
  await Promise.all(links.map((link) => relink(link, renewed(link.href, revision))));
}

/** @param {string} path */
function projectOf(path) {
  return path.split('/', 1)[0];
}

/** @param {string} path */
function addressOf(path) {
  return base + path.split('/').map(encodeURIComponent).join('/');
}

/**
 * The current address of what `address` names. The server resolves logical names to hashed ones.
 * @param {string} address
 * @param {number} revision
 */
function renewed(address, revision) {
  const old = new URL(address, document.baseURI);
  const url = new URL(addressOf(outputName(address)) + old.search + old.hash);
  url.searchParams.set('revision', String(revision));
  // Across origins the Referer has no query, so the server cannot see this for itself.
  const variant = new URLSearchParams(location.search).get('variant');
  if (variant && location.origin !== server && !url.searchParams.has('variant')) {
    url.searchParams.set('variant', variant);
  }
  return url.href;
}

/**
 * @param {Set<string>} names
 * @param {number} revision
 */
function renewImages(names, revision) {
  for (const element of Array.from(document.querySelectorAll('img[src], use[href]'))) {
    const attribute = element.localName === 'img' ? 'src' : 'href';
    const address = element.getAttribute(attribute) ?? '';
    if (names.has(outputName(address))) {
      element.setAttribute(attribute, renewed(address, revision));
    }
  }
}

/** @param {string} path */
function preload(path) {
  const image = new Image();
  image.src = addressOf(path);
  return loaded(image);
}

/**
 * A twin holds the new styles while the link itself loads them. So the page is never bare, and its
 * scripts keep the element that they know.
 * @param {HTMLLinkElement} link
 * @param {string} address
 */
async function relink(link, address) {
  link.removeAttribute('integrity');
  if (link.disabled) {
    link.href = address;
    return;
  }
  const twin = /** @type {HTMLLinkElement} */ (link.cloneNode());
  twin.removeAttribute('id');
  twin.href = address;
  link.after(twin);
  if (await loaded(twin)) {
    link.href = address;
    await loaded(link);
  }
  twin.remove();
}

/**
 * Whether the element loads. One that the page removes meanwhile never says, hence the time limit.
 * @param {HTMLElement} element
 * @returns {Promise<boolean>}
 */
function loaded(element) {
  return new Promise((resolve) => {
    element.addEventListener('load', () => resolve(true), { once: true });
    element.addEventListener('error', () => resolve(false), { once: true });
    setTimeout(() => resolve(false), PATIENCE_MILLIS);
  });
}
