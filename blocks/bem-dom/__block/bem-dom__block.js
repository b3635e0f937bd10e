// What every instance of a block can do.

/**
 * A block's name. The one that `declare` returns also tells TypeScript the block's methods.
 * @template [M={}]
 * @typedef {string & {methods?: M}} BemName
 */

class BemBlock {
  /** @type {Map<string, HTMLElement>} */
  #elems = new Map();
  #onSetMod;

  /**
   * Inside a redefined method or handler, the one before it.
   * @type {(...args: any[]) => any}
   */
  base = () => {};

  /** Aborts when the block is destroyed. */
  life = new AbortController();

  /**
   * @param {HTMLElement} node
   * @param {string} name
   * @param {Record<string, Function>} onSetMod handlers by `'<modifier> <value>'`
   */
  constructor(node, name, onSetMod) {
    this.node = node;
    this.name = name;
    this.#onSetMod = onSetMod;
    /** @type {Record<string, any>} */
    this.params = JSON.parse(node.dataset.bem || '{}')[name] ?? {};
  }

  /**
   * The class of an element of this block, or of a modifier.
   * @param {string} [elem]
   * @param {string} [mod]
   * @param {BemValue} [value]
   */
  className(elem, mod, value) {
    return bemNames.spell(this.name, elem, mod, value);
  }

  /**
   * @param {string} mod
   * @returns {string | true} `true` for a boolean modifier, `''` for one that is off
   */
  getMod(mod) {
    const classes = [...this.node.classList];
    const prefix = this.className('', mod, '');
    const valued = classes.find((name) => name.startsWith(prefix));
    return valued?.slice(prefix.length) ?? (classes.includes(this.className('', mod)) || '');
  }

  /**
   * @param {string} mod
   * @param {BemValue} [value] any, if left out
   */
  hasMod(mod, value) {
    const now = this.getMod(mod);
    return value === undefined ? now !== '' : now === bemNames.normal(value);
  }

  /**
   * @param {string} mod
   * @param {BemValue} [value]
   */
  setMod(mod, value = true) {
    const before = this.getMod(mod);
    value = bemNames.normal(value);
    if (value !== before) {
      this.node.classList.toggle(this.className('', mod, value), value !== '');
      this.node.classList.remove(this.className('', mod, before));
      for (const key of ['*', value]) {
        this.#onSetMod[`${mod} ${key}`]?.call(this, value, before);
      }
    }
    return this;
  }

  /** @param {string} mod */
  delMod(mod) {
    return this.setMod(mod, '');
  }

  /**
   * @param {string} mod
   * @param {BemValue} [value]
   * @param {BemValue} [other]
   */
  toggleMod(mod, value = true, other = '') {
    return this.setMod(mod, this.hasMod(mod, value) ? other : value);
  }

  /**
   * The first element of a name, looked up once. It must be there.
   * @param {string} name
   */
  elem(name) {
    const found = this.#elems.get(name) ?? this.findElem(name);
    if (!found) {
      throw new Error(`no ${this.className(name)} in this block`);
    }
    this.#elems.set(name, found);
    return found;
  }

  /**
   * @param {string} name
   * @returns {HTMLElement | undefined}
   */
  findElem(name) {
    return this.findElems(name)[0];
  }

  /**
   * Leaves out the elements of a nested block of the same name.
   * @param {string} name
   */
  findElems(name) {
    return bemNames
      .findAll(this.node, bemNames.selector(this.className(name)))
      .filter((elem) => elem === this.node || elem.parentElement?.closest(bemNames.selector(this.name)) === this.node);
  }

  /** @param {string | string[]} [names] a list, or names between spaces; all, if left out */
  dropElemCache(names = [...this.#elems.keys()]) {
    for (const name of `${names}`.split(/[ ,]/)) {
      this.#elems.delete(name);
    }
  }

  /**
   * Listens until the block is destroyed: for `window`, `document` and other nodes outside it.
   * @template {Event} E
   * @param {EventTarget} target
   * @param {string} type
   * @param {(event: E) => void} handler
   * @param {boolean} [capture]
   */
  on(target, type, handler, capture) {
    target.addEventListener(type, (event) => handler.call(this, /** @type {E} */ (event)), {
      capture,
      signal: this.life.signal,
    });
  }

  /**
   * @template [M={}]
   * @param {BemName<M>} name
   * @param {BemPlace} [where]
   * @returns {(BemBlock & M) | undefined} the first inside, the nearest outside
   */
  findBlock(name, where) {
    const [node] = this.#nodesOf(name, where);
    return node && bemLife.get(node, name);
  }

  /**
   * @template [M={}]
   * @param {BemName<M>} name
   * @param {BemPlace} [where]
   */
  findBlocks(name, where) {
    return this.#nodesOf(name, where).map((node) => bemLife.get(node, name));
  }

  /**
   * @param {string} name
   * @param {BemPlace} [where]
   */
  #nodesOf(name, where = 'inside') {
    const selector = bemNames.selector(name);
    if (where !== 'outside') {
      return bemNames.findAll(this.node, selector).filter((node) => (node === this.node) === (where === 'on'));
    }
    const around = [];
    for (let node = this.node.parentElement; node; node = node.parentElement) {
      around.push(node);
    }
    return around.filter((node) => node.matches(selector));
  }
}

/** @typedef {'inside' | 'outside' | 'on'} BemPlace */
