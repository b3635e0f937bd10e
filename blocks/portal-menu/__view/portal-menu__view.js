/**
 * @typedef {object} PortalMenuConfig
 * @property {{text?: string, link?: string, image?: string, icon?: string, iconClass?: string, label?: string}} [logo]
 * @property {{label?: string, items?: PortalMenuOptions[]}} [toolbar]
 * @property {{label?: string, items?: PortalMenuOptions[]}} [submenu]
 */

/** @typedef {Record<string, PortalMenuItem>} PortalMenuItems */

/** One drawing of a config, and the state that its items share. */
class PortalMenuView {
  /**
   * The classes by item type. A later level may add its own.
   * @type {Map<string, typeof PortalMenuItem>}
   */
  static types = new Map(
    Object.entries({
      button: PortalMenuButton,
      dropdown: PortalMenuDropdown,
      search: PortalMenuSearch,
      separator: PortalMenuItem,
      spacer: PortalMenuItem,
    }),
  );

  /**
   * The items of the toolbar and of the submenu, by id.
   * @type {PortalMenuItems[]}
   */
  #rows = [Object.create(null), Object.create(null)];

  /**
   * All items by id. It inherits `toolbar` and `submenu`, so a loop meets only items, and an item may have either id.
   * @type {PortalMenuItems}
   */
  items = Object.create(
    Object.create(null, {
      toolbar: { value: this.#rows[0], writable: true },
      submenu: { value: this.#rows[1], writable: true },
    }),
  );

  /** @type {PortalMenuBar[]} */
  bars = [];

  /**
   * The outermost first.
   * @type {PortalMenuOpener[]}
   */
  opened = [];

  /** @type {HTMLElement | undefined} */
  current;

  /** @param {PortalMenuConfig} config */
  constructor({ logo, toolbar, submenu }) {
    const { elem, icon, text, attempt } = portalMenuDom;
    // A list or a text here would draw an empty row, and say nothing.
    for (const [key, part] of Object.entries({ logo, toolbar, submenu })) {
      if (part && (typeof part !== 'object' || Array.isArray(part))) console.error(`portal-menu: "${key}" must be an object`);
    }
    const mark =
      logo &&
      attempt(() =>
        elem('logo', {
          tag: 'a',
          attrs: { href: logo.link, 'aria-label': logo.label },
          content: [
            !!logo.image && { tag: 'img', attrs: { src: logo.image, alt: '' } },
            icon(logo),
            text('name', logo.text),
          ],
        }),
      );
    this.bars.push(new PortalMenuBar({ label: 'Portal', ...toolbar }, this, mark));
    if (submenu) this.bars.push(new PortalMenuBar({ label: 'Sections', ...submenu }, this));
    this.sortIntoRows();
  }

  /**
   * Leaves out `null` and `false`, so that a config can say `signedIn && {...}`.
   * @param {PortalMenuOptions[]} [items]
   */
  list(items = []) {
    return portalMenuDom
      .attempt(() => {
        if (!Array.isArray(items)) throw new Error('"items" must be a list');
        return items.filter(Boolean);
      })
      .flat();
  }

  /** @param {PortalMenuOptions[]} [items] */
  create(items) {
    return this.list(items).flatMap((options) =>
      portalMenuDom.attempt(() => {
        if (typeof options !== 'object') throw new Error('an item must be an object');
        const { type = 'button' } = options;
        const Item = PortalMenuView.types.get(type);
        if (!Item) throw new Error(type === 'group' ? 'a group cannot be nested' : `unknown item type "${type}"`);
        return this.register(new Item({ ...options, type }, this));
      }),
    );
  }

  /**
   * @template {PortalMenuItem} T
   * @param {T} item
   */
  register(item) {
    const { id } = item.options;
    if (id !== undefined) {
      if (Object.hasOwn(this.items, id)) console.error(`portal-menu: two items have the id "${id}"`);
      else this.items[id] = item;
    }
    return item;
  }

  /** Lists each item under the row that holds it. */
  sortIntoRows() {
    this.bars.forEach((bar, index) => {
      for (const id in this.items) {
        if (bar.node.contains(this.items[id].node)) this.#rows[index][id] = this.items[id];
      }
    });
  }

  /**
   * Lets go of the items in a node that is about to be emptied.
   * @param {Node} node
   */
  forget(node) {
    this.closeWhere((item) => node.contains(item.node));
    for (const id in this.items) {
      if (node.contains(this.items[id].node)) for (const items of [this.items, ...this.#rows]) delete items[id];
    }
  }

  /** @param {(item: PortalMenuOpener) => boolean} test */
  closeWhere(test) {
    for (const item of this.opened.filter(test)) item.close();
  }

  layout() {
    for (const bar of this.bars) bar.layout();
  }

  destroy() {
    for (const bar of this.bars.splice(0)) bar.observer.disconnect();
  }
}
