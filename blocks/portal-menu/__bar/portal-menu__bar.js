/** The toolbar or the submenu: measures its items, and lays them out from those widths. */
class PortalMenuBar {
  #row = portalMenuDom.elem('row');
  #ruler = portalMenuDom.elem('ruler');
  #room = 0;

  // The ruler repeats the items' text and the site's own icons unseen. Its size changes when
  // a font or a stylesheet arrives late, or when a hidden menu is shown.
  observer = new ResizeObserver((entries) => this.refresh(entries.some(({ target }) => target === this.#ruler)));

  /**
   * @param {{label?: string, items?: PortalMenuOptions[]}} config
   * @param {PortalMenuView} view
   * @param {BemContent} [logo]
   */
  constructor({ label, items }, view, logo) {
    /** @type {PortalMenuOptions[]} */
    const groups = [];
    /** @type {PortalMenuOptions[] | undefined} */
    let run;
    for (const item of view.list(items)) {
      if (item.type === 'group') {
        groups.push(item);
        run = undefined;
      } else {
        if (!run) groups.push({ type: 'group', items: (run = []) });
        run.push(item);
      }
    }
    this.groups = groups.map((options) => view.register(new PortalMenuGroup(options, view)));
    this.items = this.groups.flatMap((group) => [...group.items, group.more ?? []].flat());
    this.#row.append(...this.groups.map((group) => group.node));
    this.node = portalMenuDom.elem('bar', {
      tag: 'nav',
      attrs: { 'aria-label': label },
      content: [logo, this.#row, this.#ruler],
    });
    this.observer.observe(this.#row);
    this.observer.observe(this.#ruler);
  }

  /** @param {boolean} stale whether the items' own widths may have changed too */
  refresh(stale) {
    if (stale) for (const item of this.items) item.box = undefined;
    this.#room = Math.floor(portalMenuDom.width(this.#row));
    this.layout();
  }

  layout() {
    const focused = /** @type {HTMLElement} */ (document.activeElement);
    this.#measure(this.items.filter((item) => !item.box));
    const groups = this.groups.filter((group) => !group.node.hidden);
    const { widths, expanded } = portalMenuLayout(
      this.#room,
      groups.map(({ shown, more }) => ({
        boxes: shown.map((item) => /** @type {PortalMenuBox} */ (item.box)),
        more: more?.box?.width ?? 0,
      })),
    );
    groups.forEach((group, index) => group.arrange(widths[index], !expanded));
    for (const item of this.items) item.place();

    // What had the focus may have moved or gone. The nearest control on view takes over.
    if (this.#row.contains(focused)) {
      /** @type {HTMLElement | undefined} */
      let heir = focused.offsetWidth ? focused : undefined;
      for (let node = focused; !heir && node !== this.#row; node = node.parentElement ?? this.#row) {
        heir = portalMenuDom.stops(node).pop();
      }
      heir?.focus({ preventScroll: true });
    }
  }

  /**
   * Measures copies, collapsed and expanded, so that the browser lays out once and nothing on view is disturbed.
   * @param {PortalMenuItem[]} items
   */
  #measure(items) {
    if (!items.length) return;
    const copies = items.map((item) => (item.adaptive ? [true, false] : [false]).map((collapsed) => item.copy(collapsed)));
    this.#ruler.append(...copies.flat());
    items.forEach((item, index) => {
      const [width, expanded = width] = copies[index].map((copy) => Math.ceil(portalMenuDom.width(copy)));
      item.box = { width, expanded, flex: item.flex, filler: !(item instanceof PortalMenuButton) };
    });
    bemDom.update(this.#ruler, this.items.map(({ options: { iconClass } }) => portalMenuDom.icon({ iconClass })));
    this.#ruler.dataset.text = this.items.map((item) => item.options.text).join('');
  }
}
