/** A form. Collapsed, it is a button that opens the form over the bar. */
class PortalMenuSearch extends PortalMenuOpener {
  /** @type {HTMLSelectElement | undefined} */
  #select;

  /** @type {PortalMenuSuggest | undefined} */
  #suggest;

  /**
   * @param {PortalMenuOptions} options
   * @param {PortalMenuView} view
   */
  constructor(options, view) {
    super({ icon: 'search', text: 'Search', ...options }, view);
    const { elem, icon } = portalMenuDom;
    const { text, action, name = 'q', closeLabel = 'Close', scope, suggestions } = this.options;
    /** @type {(type: string, label: string | undefined, options: PortalMenuOptions) => HTMLElement} */
    const button = (type, label, options) =>
      elem('control', { tag: 'button', attrs: { type, 'aria-label': label }, content: icon(options) });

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
    this.#select = select;
    const close = button('button', closeLabel, { icon: 'close' });
    close.onclick = () => this.close();

    this.input = input;
    this.form = elem('form', {
      tag: 'form',
      attrs: { role: 'search', action },
      content: [input, select, button('submit', text, this.options), close],
    });
    this.form.onsubmit = (event) => {
      if (!this.emit('submit', { query: input.value, scope: select?.value }) || !action) event.preventDefault();
    };
    this.node.append(this.form);
    if (suggestions) this.setSuggestions(suggestions);
  }

  /** @param {PortalMenuOptions['suggestions']} suggestions */
  setSuggestions(suggestions) {
    this.options.suggestions = suggestions;
    if (!this.#suggest) {
      this.#suggest = new PortalMenuSuggest(this.input, (query) => this.#find(query), () => this.place());
      this.list = this.#suggest.node;
      this.node.append(this.list);
    }
    if (this.input === document.activeElement) this.#suggest.ask();
  }

  /** @param {string} query */
  #find(query) {
    const suggestions = this.options.suggestions || [];
    return Array.isArray(suggestions)
      ? suggestions.filter((text) => `${text}`.toLowerCase().includes(query.toLowerCase()))
      : suggestions(query, this.getScope());
  }

  getScope() {
    return this.#select?.value;
  }

  /** @param {string} value */
  setScope(value) {
    const option = [...(this.#select?.options ?? [])].find((option) => option.value === `${value}`);
    if (option) option.selected = true;
    else portalMenuDom.warn(`the search has no scope "${value}"`);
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
