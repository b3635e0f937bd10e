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
    return this.view.items;
  },

  refresh() {
    for (const bar of this.view?.bars ?? []) bar.refresh(true);
  },
});

{
  /** @typedef {(items: PortalMenuItems) => void} PortalMenuCallback */

  /** @type {PortalMenuItems | undefined} */
  let items;

  /** @type {boolean | undefined} */
  let deferred;

  /**
   * Callbacks that wait for a drawing, in the order of their calls.
   * @type {(PortalMenuCallback | undefined)[]}
   */
  const waiting = [];

  /**
   * Puts a call off until the page is parsed, if it or an earlier one lacks the root.
   * @param {() => void} call
   * @param {boolean} [lacksRoot]
   */
  const inTurn = (call, lacksRoot) => {
    if (document.readyState === 'loading' && (deferred ||= lacksRoot)) {
      document.addEventListener('readystatechange', call, { once: true });
    } else {
      call();
    }
  };

  const root = () => /** @type {HTMLElement | null} */ (document.querySelector('.portal-menu'));

  /** @param {PortalMenuCallback} [callback] */
  const answer = (callback) => {
    try {
      if (items) callback?.(items);
      else waiting.push(callback);
    } catch (error) {
      reportError(error); // and the callbacks after it still run
    }
  };

  Object.assign(globalThis, {
    portalMenu: {
      /** @type {(config?: PortalMenuConfig, done?: PortalMenuCallback) => void} */
      draw: (config, done) =>
        inTurn(() => {
          const node = root();
          if (!node) return console.error('portal-menu: the page has no .portal-menu');
          items = bemDom.get(node, portalMenuBlock).draw(config ?? {});
          [...waiting.splice(0), done].forEach(answer);
        }, !root()),

      /** @type {(callback: PortalMenuCallback) => void} */
      getItems: (callback) => inTurn(() => answer(callback)),
    },
  });
}
