/**
 * @typedef {Record<string, any>} Fields an object of BEMJSON, or a template.yaml
 * @typedef {Record<string, any>} Scope the functions that a template calls, such as `block`
 *
 * @typedef {object} Kit
 * @property {{elem: string, mod: {name: string, val: string}}} naming
 * @property {Record<string, Fields>} defaults each template.yaml, by its entity's class
 */

/**
 * Compiles templates, in a build and in the browser.
 * @param {any} Runtime bem-xjst's class BEMHTML
 * @param {Kit} kit
 * @param {(scope: Scope) => void} declare runs the template files
 * @returns {{apply: (bemjson: unknown) => string}}
 */
module.exports = function compile(Runtime, kit, declare) {
  // bem-core 4 starts an element's script only if it has the class i-bem, which this option adds.
  const runtime = new Runtime({ naming: kit.naming, elemJsInstances: true });
  /** @type {string[]} */
  const names = runtime.locals;
  const templates = (/** @type {unknown[]} */ ...values) => {
    const scope = Object.fromEntries(names.map((name, i) => [name, values[i]]));
    declare(scope);
    if (Object.keys(kit.defaults).length) declareDefaults(scope, kit);
  };
  // A function of any other length would be turned into text, and compiled anew.
  runtime.compile(Object.defineProperty(templates, 'length', { value: names.length }));
  return runtime.exportApply();
};

/**
 * Fills in each object's fields from template.yaml before any other template sees it.
 * @param {Scope} scope
 * @param {Kit} kit
 */
function declareDefaults({ block, applyNext }, kit) {
  block('*').def()(/** @this {Fields} */ function () {
    const { ctx } = this;
    if (this.block) {
      Object.assign(ctx, withDefaults(ctx, this.block, kit));
      if (ctx.mix) {
        ctx.mix = [].concat(ctx.mix).map((/** @type {Fields} */ mix) => (mix && (mix.block || mix.elem)
          ? { ...mix, js: withDefaults(mix, mix.block || this.block, kit).js }
          : mix));
      }
    }
    return applyNext();
  });
}

/**
 * @param {Fields} own
 * @param {string} block
 * @param {Kit} kit
 * @returns {Fields} the tag, attrs and js of the entity, then of its modifiers, then of the object
 */
function withDefaults(own, block, { naming, defaults }) {
  const name = own.elem ? block + naming.elem + own.elem : block;
  const modifiers = Object.entries((own.elem ? own.elemMods : own.mods) || {})
    .map(([key, value]) => name + naming.mod.name + key + (value === true ? '' : naming.mod.val + value));
  const found = [name, ...modifiers].filter((each) => Object.hasOwn(defaults, each)).map((each) => defaults[each]);
  /** @type {Fields} */
  const merged = {};
  for (const { tag, attrs, js } of found.length ? [...found, own] : []) {
    if (tag != null) merged.tag = tag;
    if (attrs) merged.attrs = { ...merged.attrs, ...attrs };
    if (js != null) merged.js = js && { ...merged.js, ...js };
  }
  for (const [key, value] of Object.entries(merged.attrs || {})) {
    if (key.startsWith('aria-') && typeof value === 'boolean') merged.attrs[key] = String(value);
  }
  return found.length ? merged : own;
}
