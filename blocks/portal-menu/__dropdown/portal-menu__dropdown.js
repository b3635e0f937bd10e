/** A list of items under a button. A group's "More" is one too. */
class PortalMenuDropdown extends PortalMenuOpener {
  popup = portalMenuDom.popup();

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
    this.#fill();
  }

  /** @param {PortalMenuOptions} [changes] new `items`, `text`, `icon` or `counter` */
  redraw(changes = {}) {
    if (changes.items) {
      if (this.popup.contains(document.activeElement)) this.control.focus();
      this.view.forget(this.popup);
      this.options.items = changes.items;
      this.#fill();
    }
    this.change(changes);
  }

  #fill() {
    const items = this.view.create(this.options.items);
    for (const item of items) item.owner = this;
    this.popup.replaceChildren(...items.map((item) => item.node));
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
