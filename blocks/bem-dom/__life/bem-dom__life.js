// Keeps the declarations, and starts and destroys their instances.

/** @typedef {(value: string | true, before: string | true) => void} BemModHandler */

/**
 * `click` is an event of the block, and `'click item'` one of its elements `item`.
 * @typedef {{[T in keyof HTMLElementEventMap as T | `${T} ${string}`]?:
 *   (event: HTMLElementEventMap[T], node: HTMLElement) => void
 * }} BemEvents
 */

/**
 * @typedef {object} BemDeclaration
 * @property {boolean} [lazy] start at the first of its `events`, not at load
 * @property {Record<string, BemModHandler | Record<string, BemModHandler>>} [onSetMod]
 * @property {BemEvents} [events]
 */

/**
 * All that the levels have declared of one block.
 * @typedef {object} BemKind
 * @property {typeof BemBlock} [Block] missing in a block that nobody has declared
 * @property {boolean} [lazy]
 * @property {Record<string, Function>} onSetMod
 * @property {Record<string, Function>} events
 * @property {WeakMap<Node, BemBlock>} instances
 */

const bemLife = {
  /** @type {Map<string, BemKind>} */
  kinds: new Map(),

  /** @param {string} name */
  kind(name) {
    const kind = bemLife.kinds.get(name) ?? { onSetMod: {}, events: {}, instances: new WeakMap() };
    bemLife.kinds.set(name, kind);
    return kind;
  },

  /**
   * The instance on a node, started now if it has not been.
   * @template [M={}]
   * @param {HTMLElement} node
   * @param {BemName<M>} name
   */
  get(node, name) {
    const { Block = BemBlock, onSetMod, events, instances } = bemLife.kind(name);
    let block = instances.get(node);
    if (!block) {
      instances.set(node, (block = new Block(node, name, onSetMod)));
      for (const key in events) {
        bemLife.delegate(block, key, events);
      }
      // Copied markup may have the class already.
      node.classList.remove(block.className('', 'js', 'inited'));
      block.setMod('js', 'inited');
    }
    return /** @type {BemBlock & M} */ (block);
  },

  /**
   * @param {BemBlock} block
   * @param {string} key
   * @param {BemKind['events']} events
   */
  delegate(block, key, events) {
    const [type, elem] = key.split(' ');
    // An element's `focus` does not bubble, so it is caught on its way down.
    for (const capture of [true, false]) {
      block.on(block.node, type, (event) => {
        if (event.bubbles !== capture) {
          const path = event.bubbles ? event.composedPath() : [event.target];
          const node = (elem ? block.findElems(elem) : [block.node]).findLast((each) => path.includes(each));
          if (node) {
            events[key].call(block, event, node);
          }
        }
      }, capture);
    }
  },

  /**
   * A page and its widgets each have a runtime, and a block that two of them started would handle each event twice.
   * A node belongs to the nearest widget around it, whose snippet names the root, and otherwise to the page.
   * @param {HTMLElement} node
   */
  owns(node) {
    const { widget } = KITSMITH;
    const pasted = [...document.getElementsByTagName('style')].map((tag) => tag.dataset.widgetRoot);
    const roots = [widget, ...pasted].flatMap((name) => (name ? bemNames.selector(name) : []));
    const root = roots[0] && node.closest(`${roots}`);
    return root ? !!widget && root.classList.contains(widget) : !widget;
  },

  /**
   * Starts the declared blocks that a node's `data-bem` names. One that fails does not stop the others.
   * @param {EventTarget} node
   * @param {(kind: BemKind) => unknown} isDue
   */
  start(node, isDue) {
    for (const [name, kind] of bemLife.kinds) {
      try {
        if (
          node instanceof HTMLElement &&
          node.classList.contains(name) &&
          kind.Block &&
          isDue(kind) &&
          JSON.parse(node.dataset.bem || '{}')[name] &&
          bemLife.owns(node)
        ) {
          bemLife.get(node, name);
        }
      } catch (error) {
        reportError(error);
      }
    }
  },

  /**
   * Runs before the event reaches any block, so a block that starts here still gets it.
   * @param {Event} event
   */
  wake(event) {
    for (const node of event.composedPath()) {
      bemLife.start(node, (kind) => Object.keys(kind.events).some((key) => key.split(' ')[0] === event.type));
    }
  },

  /**
   * Starts the blocks in a node and on it, except the lazy ones.
   * @param {Node} [root]
   */
  init(root = document.documentElement) {
    for (const node of bemNames.findAll(root, '[data-bem]')) {
      bemLife.start(node, (kind) => !kind.lazy);
    }
  },

  /**
   * Destroys the blocks in a node and on it, the inner ones first, and removes it.
   * @param {ChildNode} root
   */
  destruct(root) {
    for (const node of bemNames.findAll(root, '*').reverse()) {
      for (const { instances } of bemLife.kinds.values()) {
        const block = instances.get(node);
        block?.life.abort();
        try {
          block?.delMod('js');
        } catch (error) {
          reportError(error);
        }
        instances.delete(node);
      }
    }
    root.remove();
  },
};
