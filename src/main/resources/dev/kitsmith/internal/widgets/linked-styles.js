/* exported awaitSheet */

/**
 * Waits for the stylesheet that the site has placed, and puts the wanted font variant right after
 * it, which is still before the site's theme. One that fails or is missing holds nothing up.
 *
 * @param {string} usual
 * @param {string} wanted
 * @returns {Promise<unknown>}
 */
function awaitSheet(usual, wanted) {
  /** @param {string} url */
  const find = (url) => {
    const { href } = new URL(url, document.baseURI);
    return [...document.querySelectorAll('link')].find((link) => link.rel === 'stylesheet' && link.href === href);
  };

  return new Promise((resolve) => {
    const look = () => {
      let link = find(wanted);
      const placed = find(usual);
      if (!link && placed) {
        link = /** @type {HTMLLinkElement} */ (placed.cloneNode());
        link.removeAttribute('integrity');
        link.href = wanted;
        placed.after(link);
      }
      if (!link && document.readyState === 'loading') {
        document.addEventListener('readystatechange', look, { once: true });
      } else if (!link || link.sheet) {
        resolve(link);
      } else {
        link.addEventListener('load', resolve);
        link.addEventListener('error', resolve);
        addEventListener('load', resolve);
      }
    };
    look();
  });
}
