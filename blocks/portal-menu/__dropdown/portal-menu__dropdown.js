/** A list of items, or an element of the site's, under a button. A group's "More" is one too. */
class PortalMenuDropdown extends PortalMenuOpener {
  popup = portalMenuDom.popup();
  #content = portalMenuDom.elem('content');

  /** @type {PortalMenuItem[]} */
  #items = [];

  /**
   * @param {PortalMenuOptions} options
   * @param {PortalMenuView} view
   */
  constructor(options, view) {
    super(options, view);
    this.node.append(this.popup);
    this.control.setAttribute('aria-controls', this.popup.id);
    // The menu's own key handler then moves into the list.
    this.control.onkeydown = ({ key }) => {
      if (!this.owner && (key === 'ArrowDown' || key === 'ArrowUp')) this.open();
    };
    this.#setItems(options.items);
    this.#setContent(options.content);
    new ResizeObserver(() => this.place()).observe(this.#content);
  }

  /**
   * Measures and places it again.
   * @param {PortalMenuOptions} [changes] new `items`, `content`, `text`, `icon`, `iconClass` or `counter`
   */
  redraw(changes = {}) {
    const focused = this.popup.contains(document.activeElement);
    if (changes.items) {
      this.view.forget(this.popup);
      this.#setItems(changes.items);
      this.view.sortIntoRows();
    }
    if ('content' in changes) this.#setContent(changes.content);
    if (focused && !this.popup.contains(document.activeElement)) this.control.focus();
    this.change(changes);
  }

  /** @param {PortalMenuOptions[]} [items] */
  #setItems(items) {
    for (const item of this.#items) item.node.remove();
    this.#items = this.view.create(items);
    for (const item of this.#items) item.owner = this;
    this.popup.append(...this.#items.map((item) => item.node));
  }

  /** @param {PortalMenuOptions['content']} content whatever is not a node becomes text */
  #setContent(content) {
    if (!content) {
      this.#content.remove();
    } else if (content !== this.#content.firstChild || !this.#content.parentNode) {
      this.#content.replaceChildren(content);
      this.popup.prepend(this.#content);
    }
  }

  /**
   * @override
   * @param {boolean} opened
   */
  setOpened(opened) {
    super.setOpened(opened);
    this.popup.hidden = !opened;
    this.place();
  }

  /** @override */
  place() {
    if (this.opened) portalMenuDom.place(this.popup, this.control);
  }
}
