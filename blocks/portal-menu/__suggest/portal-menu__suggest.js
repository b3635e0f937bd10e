/** The list under a search field. Focus stays in the field, as in ARIA's combobox pattern. */
class PortalMenuSuggest {
  node = portalMenuDom.popup('listbox');
  #asked = 0;

  /**
   * @param {HTMLInputElement} input
   * @param {(query: string) => string[] | Promise<string[]>} source
   * @param {() => void} place
   */
  constructor(input, source, place) {
    const { node } = this;
    this.input = input;
    node.ariaLabel = input.ariaLabel;
    node.tabIndex = -1; // or a list that scrolls would be a Tab stop
    Object.assign(input, { role: 'combobox', ariaAutoComplete: 'list', ariaExpanded: 'false', autocomplete: 'off' });
    input.setAttribute('aria-controls', node.id);

    this.ask = async () => {
      const asked = ++this.#asked;
      this.#select();
      const query = input.value.trim();
      const texts = (query && (await source(query))) || [];
      // A slow answer may not replace a newer one, or reopen the list.
      if (asked === this.#asked) {
        this.#show(texts);
        place();
      }
    };
    input.oninput = this.ask;
    input.onblur = () => this.#show([]);
    input.onkeydown = (event) => {
      if (event.isComposing) return;
      const options = [...node.children];
      const at = options.findIndex((option) => option.ariaSelected);
      if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
        event.preventDefault();
        if (node.hidden) this.ask();
        else this.#select(event.key === 'ArrowDown' ? options[at + 1] : options[(at < 0 ? options.length : at) - 1]);
      } else if (event.key === 'Enter' || event.key === 'Escape') {
        if (event.key === 'Enter') input.value = options[at]?.textContent ?? input.value;
        else if (!node.hidden) event.stopPropagation();
        this.#show([]);
      }
    };
    node.onmousedown = (event) => event.preventDefault(); // keeps the focus
  }

  /** @param {string[]} texts */
  #show(texts) {
    const { node, input } = this;
    this.#asked++;
    this.#select();
    node.replaceChildren(
      ...texts.map((text, index) => {
        const option = portalMenuDom.elem('control', {
          attrs: { role: 'option', id: `${node.id}-${index}` },
          content: portalMenuDom.text('text', text),
        });
        option.onclick = () => {
          input.value = text;
          this.#show([]);
          input.form?.requestSubmit();
        };
        return option;
      }),
    );
    node.hidden = !texts.length;
    input.ariaExpanded = `${!node.hidden}`;
  }

  /** @param {Element} [chosen] none goes back to the typed text */
  #select(chosen) {
    for (const option of this.node.children) option.ariaSelected = option === chosen ? 'true' : null;
    this.input.setAttribute('aria-activedescendant', chosen?.id ?? '');
    chosen?.scrollIntoView({ block: 'nearest' });
  }
}
