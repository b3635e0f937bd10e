/**
 * An item of a config; docs/portal-menu.md says which type reads which option.
 * @typedef {object} PortalMenuOptions
 * @property {string} [type]
 * @property {string} [id]
 * @property {boolean} [hidden]
 * @property {boolean} [adaptive]
 * @property {boolean} [flexible]
 * @property {number} [flex]
 * @property {number | string} [width]
 * @property {string} [text]
 * @property {string} [label]
 * @property {string} [icon]
 * @property {string} [iconClass]
 * @property {string} [link]
 * @property {number | string} [counter]
 * @property {boolean} [current]
 * @property {PortalMenuOptions[]} [items]
 * @property {Node | string | false | null} [content]
 * @property {boolean} [collapsible]
 * @property {PortalMenuOptions} [more]
 * @property {string} [action]
 * @property {string} [name]
 * @property {string} [closeLabel]
 * @property {{name?: string, label?: string, items: (string | {text: string, value?: string})[]}} [scope]
 * @property {string[] | ((query: string, scope?: string) => string[] | Promise<string[]>)} [suggestions]
 */

/** What all items share. As it stands, it is a separator or a spacer. */
class PortalMenuItem {
  #events = new EventTarget();

  /**
   * Cached widths, which the bar measures when they are missing.
   * @type {PortalMenuBox | undefined}
   */
  box;

  /**
   * The dropdown that holds it, if any.
   * @type {PortalMenuDropdown | undefined}
   */
  owner;

  /**
   * @param {PortalMenuOptions} options
   * @param {PortalMenuView} view
   */
  constructor(options, view) {
    this.options = options;
    this.view = view;
    this.node = portalMenuDom.elem('item', { elemMods: { type: options.type }, attrs: { hidden: !!options.hidden } });
    if (options.width != null && this.#width === undefined) portalMenuDom.warn('"width" takes pixels, and not on a group');
    if (options.flex && !this.flex) portalMenuDom.warn('"flex" needs a flexible item');
  }

  /**
   * @param {string} type
   * @param {EventListener} handler
   */
  on(type, handler) {
    this.#events.addEventListener(type, handler);
  }

  /**
   * @param {string} type
   * @param {EventListener} handler
   */
  off(type, handler) {
    this.#events.removeEventListener(type, handler);
  }

  /**
   * @param {string} type
   * @param {unknown} [detail]
   * @returns {boolean} false if a handler has prevented the default
   */
  emit(type, detail) {
    return this.#events.dispatchEvent(new CustomEvent(type, { detail, cancelable: true }));
  }

  show() {
    this.#setHidden(false);
  }

  hide() {
    this.view.closeWhere((item) => this.node.contains(item.node));
    this.#setHidden(true);
  }

  /** @param {boolean} hidden */
  #setHidden(hidden) {
    if (this.node.hidden !== hidden) {
      this.node.hidden = hidden;
      this.view.layout();
      this.emit(hidden ? 'hide' : 'show');
    }
  }

  /**
   * Takes the place that the layout gives it.
   * @param {number} width 0 in a popup
   * @param {boolean} collapsed if it is adaptive
   */
  fit(width, collapsed) {
    this.node.style.width = width ? `${width}px` : '';
    portalMenuDom.itemMod(this.node, 'collapsed', collapsed && this.adaptive);
  }

  /**
   * A copy to measure, at its base width. It has no popup, which may hold an element of the site's.
   * @param {boolean} collapsed
   */
  copy(collapsed) {
    const copy = /** @type {HTMLElement} */ (this.node.cloneNode());
    for (const child of this.node.children) {
      if (!child.matches(`.${bemDom.className('portal-menu', 'popup')}`)) copy.append(child.cloneNode(true));
    }
    copy.hidden = false;
    copy.style.width = collapsed || this.#width === undefined ? '' : `${this.#width}px`;
    portalMenuDom.itemMod(copy, 'collapsed', collapsed);
    portalMenuDom.itemMod(copy, 'opened', false);
    return copy;
  }

  /** Moves whatever it has open to where the item now is. */
  place() {}

  /** Without an icon there is nothing to shrink to. */
  get adaptive() {
    const { adaptive, icon, iconClass } = this.options;
    return !!(adaptive && (icon || iconClass));
  }

  /** Its share of the spare room; 0 for none. */
  get flex() {
    const { type, flexible = type === 'spacer' && this.#width === undefined, flex = 1 } = this.options;
    if (!flexible || type === 'group') return 0;
    return flex >= 0 && flex < Infinity ? +flex : 1;
  }

  /** The config's base width in pixels, if it gives one that can be used. */
  get #width() {
    const { type, width } = this.options;
    return type !== 'group' && /^\d+(\.\d+)?(px)?$/.test(`${width}`) ? parseFloat(`${width}`) : undefined;
  }
}
