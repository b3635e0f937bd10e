// The driver for files that compute data: token modules, BEMJSON and deps.js.

/** @typedef {import('./calls.js').Loader} Loader */

/**
 * @param {Loader} loader
 * @param {string} path
 */
export function exported(loader, path) {
  return loader.mainExport(path);
}

/**
 * @param {Loader} loader
 * @param {string} path
 */
export function lastExpression(loader, path) {
  return loader.evaluate(path);
}
