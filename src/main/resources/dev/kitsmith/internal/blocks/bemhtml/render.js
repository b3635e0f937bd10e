// The driver of BemhtmlEngine.java.

/**
 * @typedef {import('../../script/calls.js').Loader} Loader
 * @typedef {{apply: (bemjson: unknown) => unknown}} Templates
 */

/** @type {(runtime: unknown, declare: (scope: Record<string, any>) => void) => Templates} */
let compile;

/**
 * Each set of templates, by its files.
 * @type {Map<string, Templates>}
 */
const compiled = new Map();

let renders = 0;
let ids = 0;

/**
 * @param {Loader} _loader
 * @param {string} code the text of compile.js
 * @param {unknown} kit what that needs to know
 */
export function prepare(_loader, code, kit) {
  const module = { exports: /** @type {any} */ (null) };
  new Function('module', code)(module);
  compile = (runtime, declare) => module.exports(runtime, kit, declare);
}

/**
 * @param {Loader} loader
 * @param {string} runtime the path of bem-xjst's bundle.js
 * @param {string[]} files
 * @param {unknown} bemjson
 */
export function render(loader, runtime, files, bemjson) {
  const key = JSON.stringify([runtime, files]);
  const templates = compiled.get(key) ?? compile(loader.requireFrom(runtime, './bundle.js'), (scope) => {
    scope.oninit(countIdsByPage);
    loader.evaluateTogether(files, scope);
  });
  compiled.set(key, templates);
  renders++;
  ids = 0;
  try {
    return String(templates.apply(bemjson));
  } catch (error) {
    // A throw leaves some templates marked as running.
    compiled.delete(key);
    throw error instanceof Error ? asThrown(error) : error;
  }
}

/**
 * The runtime counts ids across all that it renders, so one page's would depend on the others.
 * @param {any} exports
 */
function countIdsByPage({ BEMContext: { prototype } }) {
  // The zero keeps these apart from the ids that bem-core makes in the browser.
  const next = () => `uniq0${++ids}`;
  prototype.identify = (/** @type {any} */ object, /** @type {boolean} */ onlyGet) => {
    const field = `__uniq${renders}`;
    if (!object) return next();
    return onlyGet ? object[field] : (object[field] ??= next());
  };
  prototype.generateId = function () {
    return prototype.identify(this.ctx);
  };
}

/**
 * For each template that an error passes, the runtime puts a heading and a copy of a caller's frame
 * before its stack trace, which would hide the line that threw.
 * @param {Error} error
 */
function asThrown(error) {
  if (error.name === 'BEMXJST ERROR') {
    error.name = 'Error';
    error.message = error.message.replace(/Template error in mode .*\n\s*/g, '');
    error.stack = error.stack?.replace(/^[^]*\n {5}at .*\n/, '');
  }
  return error;
}
