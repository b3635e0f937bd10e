/** The adaptive header. A site talks to it through `portalMenu`, below. */
const portalMenuBlock = bemDom.declare('portal-menu', {
  view: /** @type {PortalMenuView | undefined} */ (undefined),

  onSetMod: {
    js: {
      inited() {
        /** @param {Event} event */
        const leave = (event) => this.view?.closeWhere((item) => !event.composedPath().includes(item.node));
        this.on(document, 'pointerdown', leave, true);
        this.on(document, 'focusin', leave, true);
        // On the document, because Safari does not focus a button that is clicked.
        this.on(document, 'keydown', (/** @type {KeyboardEvent} */ { key }) => {
          if (key === 'Escape') this.view?.opened.at(-1)?.close();
        });
        this.on(document.fonts, 'loadingdone', () => this.refresh());
      },
      ''() {
        this.view?.destroy();
      },
    },
  },

  events: {
    'keydown bar'(event, bar) {
      portalMenuMoveFocus(event, bar, this.view?.opened[0]);
    },
  },

  /** @param {PortalMenuConfig} config */
  draw(config) {
    this.view?.destroy();
    this.view = new PortalMenuView(config);
    this.setMod('submenu', !!config.submenu);
    bemDom.update(this.node, this.view.bars.map((bar) => bar.node));
    this.refresh();
  },

  refresh() {
    for (const bar of this.view?.bars ?? []) bar.refresh(true);
  },
});

{
  /** @typedef {(items: PortalMenuItems) => void} PortalMenuCallback */

  /** @type {PortalMenuItems | undefined} */
  let items;

  /**
   * Callbacks that wait for a drawing, in the order of their calls.
   * @type {(PortalMenuCallback | undefined)[]}
   */
  const waiting = [];

  const portalMenu = {
    /**
     * @param {PortalMenuConfig} [config]
     * @param {PortalMenuCallback} [done]
     */
    draw(config, done) {
      const node = /** @type {HTMLElement | null} */ (document.querySelector('.portal-menu'));
      if (node) {
        const block = bemDom.get(node, portalMenuBlock);
        block.draw(config ?? {});
        items = block.view?.items;
        for (const callback of [...waiting.splice(0), done]) portalMenu.getItems(callback);
      } else if (document.readyState === 'loading') {
        addEventListener('DOMContentLoaded', () => portalMenu.draw(config, done));
      } else {
        console.error('portal-menu: the page has no element with the class "portal-menu"');
      }
    },

    /** @param {PortalMenuCallback} [callback] */
    getItems(callback) {
      try {
        if (items) callback?.(items);
        else waiting.push(callback);
      } catch (error) {
        reportError(error); // and the callbacks after it still run
      }
    },
  };
  Object.assign(globalThis, { portalMenu });
}
