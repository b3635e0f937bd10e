// The Node API. Each function runs the command of its name; index.d.ts describes them.
import { resolve } from 'node:path';
import { run, runWatcher } from './process.js';

/** @import * as Api from './index.js' */

const WATCH_OPTIONS = ['project', 'out', 'minify', 'sourceMap', 'force', 'strict'];
const BUILD_OPTIONS = [...WATCH_OPTIONS, 'check', 'noCache'];
const TOKENS_OPTIONS = ['format', 'package', 'values', 'output', 'check', 'input', 'sets', 'references', 'prefix', 'shape', 'minify', 'strict'];
const LINT_OPTIONS = ['also', 'fix', 'noCache', 'strict'];

/** @type {typeof Api.build} */
export async function build({ cwd = '.', kit = '.', ...options } = {}) {
  return run(['build', resolve(cwd, kit), ...flags(options, BUILD_OPTIONS)], cwd);
}

/** @type {typeof Api.watch} */
export function watch({ cwd = '.', kit = '.', ...options }, listener) {
  if (typeof listener !== 'function') throw new TypeError('watch takes its options and then a function');
  return runWatcher(['build', resolve(cwd, kit), ...flags(options, WATCH_OPTIONS)], cwd, listener);
}

/** @type {typeof Api.tokens} */
export async function tokens({ cwd = '.', files = [], input = {}, shape, ...options }) {
  const paths = [files].flat().map((file) => resolve(cwd, file));
  const asText = {
    input: Object.entries(input).map(([name, context]) => `${name}=${context}`),
    shape: shape && JSON.stringify(shape),
  };
  return run(['tokens', ...paths, ...flags({ ...options, ...asText }, TOKENS_OPTIONS)], cwd);
}

/** @type {typeof Api.lint} */
export async function lint({ cwd = '.', kit = '.', ...options } = {}) {
  /** @type {Api.LintResult} */
  const result = await run(['lint', resolve(cwd, kit), ...flags(options, LINT_OPTIONS)], cwd);
  result.changed &&= result.changed.map((file) => resolve(cwd, file));
  return result;
}

/**
 * Spells options as the command does: `{ sourceMap: true }` is `--source-map`, and a list repeats its flag.
 *
 * @param {Record<string, string | boolean | readonly string[] | undefined>} options
 * @param {string[]} known
 */
function flags(options, known) {
  return Object.entries(options).flatMap(([name, value]) => {
    if (!known.includes(name)) throw new TypeError(`unknown option '${name}'; expected one of ${known.join(', ')}`);
    const flag = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    if (value === true) return [flag];
    return value === false ? [] : [value ?? []].flat().map((each) => `${flag}=${each}`);
  });
}
