/* exported addStyles */

/**
 * Puts a widget's styles where a link to them stands in the other snippets.
 *
 * @param {string} id
 * @param {string} css
 * @returns {Promise<unknown>} settles once they apply, along with whatever they import
 */
function addStyles(id, css) {
  return new Promise((resolve) => {
    const style = document.createElement('style');
    style.textContent = css;
    style.nonce = document.currentScript?.nonce ?? '';
    style.onload = style.onerror = resolve;
    const placeholder = document.querySelector(`style[data-widget="${id}"]`);
    if (placeholder) {
      placeholder.before(style);
    } else {
      document.head.append(style);
    }
  });
}
