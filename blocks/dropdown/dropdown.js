// A <details> opens and closes by itself. This adds the ways to dismiss it.
bemDom.declare('dropdown', {
  onSetMod: {
    js: {
      inited() {
        this.on(document, 'pointerdown', this.closeIfOutside, true);
        this.on(document, 'keydown', this.closeOnEscape);
      },
    },
  },

  close() {
    this.node.removeAttribute('open');
  },

  /** @param {Event} event */
  closeIfOutside(event) {
    if (!event.composedPath().includes(this.node)) {
      this.close();
    }
  },

  /** @param {KeyboardEvent} event */
  closeOnEscape(event) {
    if (event.key === 'Escape') {
      if (this.node.contains(document.activeElement)) {
        this.elem('toggle').focus();
      }
      this.close();
    }
  },
});
