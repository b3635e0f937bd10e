/**
 * Offers BEMHTML to a page's scripts: as a module of ym if there is one, and otherwise as a global.
 * @param {(...parts: unknown[]) => unknown} compile
 * @param {unknown[]} parts its arguments
 */
module.exports = function provide(compile, ...parts) {
  const page = /** @type {any} */ (window);
  if (page.modules && page.modules.define) {
    page.modules.define('BEMHTML', (/** @type {(value: unknown) => void} */ done) => done(compile(...parts)));
  } else {
    page.BEMHTML = compile(...parts);
  }
};
