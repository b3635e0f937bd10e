// Spells and finds classes in the kit's `naming`.

/** @typedef {string | number | boolean | null | undefined} BemValue */

const bemNames = {
  /**
   * A modifier's value as its class has it. `false` and `null` are `''`, which is off; `0` is `'0'`.
   * @param {BemValue} value
   * @returns {string | true}
   */
  normal: (value) => value === true || (value === false ? '' : `${value ?? ''}`),

  /**
   * `spell('menu', 'item', 'size', 'big')` is `menu__item_size_big`.
   * @param {string} block
   * @param {string} [elem]
   * @param {string} [mod]
   * @param {BemValue} [value]
   */
  spell: (block, elem, mod, value = true) =>
    block +
    (elem ? KITSMITH.naming.elem + elem : '') +
    (mod ? KITSMITH.naming.mod + mod + (value === true ? '' : KITSMITH.naming.value + value) : ''),

  /** @param {string} name */
  selector: (name) => '.' + CSS.escape(name),

  /**
   * The matches in a node, itself among them, in document order.
   * @param {Node} node
   * @param {string} selector
   */
  findAll: (node, selector) =>
    /** @type {HTMLElement[]} */ (
      node instanceof Element ? [node, ...node.querySelectorAll(selector)].filter((each) => each.matches(selector)) : []
    ),
};
