// The driver for a team's own format.

/**
 * Returns what the format's function returns, or says what is wrong with it.
 * @param {import('../script/calls.js').Loader} loader
 * @param {string} path
 * @param {unknown[]} tokens
 * @param {object} context
 */
export async function write(loader, path, tokens, context) {
  const format = await loader.mainExport(path);
  if (typeof format !== 'function') return { problem: 'the default export of a format must be a function' };
  const text = await format(tokens, context);
  if (typeof text === 'string') return { text };
  return { problem: `a format must return text, and this one returned ${Array.isArray(text) ? 'an array' : text && 'a value of the type ' + typeof text}` };
}
