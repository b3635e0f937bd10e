/** A form. Collapsed, it is a button that opens the form over the bar. */
class PortalMenuSearch extends PortalMenuOpener {
  /**
   * @param {PortalMenuOptions} options
   * @param {PortalMenuView} view
   */
  constructor(options, view) {
    super({ icon: 'search', text: 'Search', ...options }, view);
    const { elem, icon } = portalMenuDom;
    const { text, icon: iconName, action, name = 'q', closeLabel = 'Close', scope, suggestions } = this.options;
    /** @type {(type: string, label?: string, name?: string) => HTMLElement} */
    const button = (type, label, name) =>
      elem('control', { tag: 'button', attrs: { type, 'aria-label': label }, content: icon(name) });

    const input = /** @type {HTMLInputElement} */ (
      elem('input', { tag: 'input', attrs: { name, placeholder: text, 'aria-label': text, enterkeyhint: 'search' } })
    );
    const select = /** @type {HTMLSelectElement | undefined} */ (
      scope &&
        elem('scope', {
          tag: 'select',
          attrs: { name: scope.name ?? 'scope', 'aria-label': scope.label ?? 'Search in' },
          content: scope.items.map((item) => (typeof item === 'object' ? new Option(item.text, item.value) : new Option(item))),
        })
    );
    const close = button('button', closeLabel, 'close');
    close.onclick = () => this.close();

    this.input = input;
    this.form = elem('form', {
      tag: 'form',
      attrs: { role: 'search', action },
      content: [input, select, button('submit', text, iconName), close],
    });
    this.form.onsubmit = (event) => {
      if (!this.emit('submit', { query: input.value, scope: select?.value }) || !action) event.preventDefault();
    };
    this.node.append(this.form);

    if (suggestions) {
      /** @param {string} query */
      const source = (query) =>
        Array.isArray(suggestions)
          ? suggestions.filter((text) => `${text}`.toLowerCase().includes(query.toLowerCase()))
          : suggestions(query, select?.value);
      this.list = new PortalMenuSuggest(input, source, () => this.place()).node;
      this.node.append(this.list);
    }
  }

  /** @override */
  open() {
    if (this.node.hidden) return;
    this.owner?.open();
    if (this.control.offsetWidth) super.open();
    this.input.focus();
  }

  /**
   * @override
   * @param {number} width
   * @param {boolean} collapsed
   */
  fit(width, collapsed) {
    if (!collapsed) this.close();
    super.fit(width, collapsed);
  }

  /** @override */
  place() {
    if (this.list && !this.list.hidden) {
      this.list.style.width = this.owner ? '' : `${this.form.offsetWidth}px`;
      portalMenuDom.place(this.list, this.form);
    }
  }
}
