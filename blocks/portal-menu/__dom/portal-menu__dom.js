// The small pieces that the menu is drawn from.

const portalMenuDom = {
  ids: 0,

  /**
   * Throws on a `javascript:` address.
   * @param {string} elem
   * @param {BemNode} [fields]
   */
  elem: (elem, fields) => bemDom.render({ elem, ...fields }, 'portal-menu'),

  /**
   * Whatever a config gives becomes a string here, so that `{html: ...}` cannot reach the renderer.
   * @param {string} elem
   * @param {unknown} text
   * @returns {BemContent}
   */
  text: (elem, text) => !!text && { block: 'portal-menu', elem, tag: 'span', content: `${text}` },

  /**
   * Icons are outside the menu's reset, so they have a tag that hosts do not style.
   * @param {{icon?: string, iconClass?: string}} options the name of one of the kit's, or the site's own classes
   * @param {boolean} [inverted]
   * @returns {BemContent}
   */
  icon: ({ icon, iconClass }, inverted) =>
    iconClass
      ? { block: 'portal-menu', elem: 'icon', tag: 'bdi', cls: `${iconClass}`, attrs: { 'aria-hidden': true } }
      : !!icon && { block: 'icon', tag: 'bdi', mods: { name: icon, inverted } },

  /** @param {string} [role] */
  popup: (role) => portalMenuDom.elem('popup', { attrs: { role, id: `portal-menu-${++portalMenuDom.ids}`, hidden: true } }),

  /**
   * @param {Element} node
   * @param {string} mod
   * @param {boolean} on
   */
  itemMod: (node, mod, on) => node.classList.toggle(bemDom.className('portal-menu', 'item', mod), on),

  /**
   * With its fraction, whatever the host's transforms; 0 when it is not displayed.
   * @param {Element} node
   */
  width: (node) => parseFloat(getComputedStyle(node).width) || 0,

  /**
   * The links and buttons on view.
   * @param {Element} node
   */
  stops: (node) =>
    /** @type {HTMLElement[]} */ ([...node.querySelectorAll('[href],button:enabled')]).filter((stop) => stop.offsetWidth),

  /**
   * Puts a popup under its anchor, as far as the bar's content reaches.
   * @param {HTMLElement} popup
   * @param {Element} anchor
   */
  place(popup, anchor) {
    popup.style.left = '0';
    const bar = popup.offsetParent;
    if (bar) {
      const wanted = anchor.getBoundingClientRect().left - bar.getBoundingClientRect().left;
      const most = bar.clientWidth - parseFloat(getComputedStyle(bar).paddingRight) - popup.offsetWidth;
      popup.style.left = `${Math.max(0, Math.min(wanted, most))}px`;
    }
  },

  /**
   * Reports a setting that has no effect.
   * @param {string} message
   */
  warn: (message) => console.warn(`portal-menu: ${message}`),

  /**
   * One bad part of a config is reported and left out, and the rest still draws.
   * @template T
   * @param {() => T} make
   * @returns {T[]}
   */
  attempt(make) {
    try {
      return [make()];
    } catch (error) {
      console.error(`portal-menu: ${error}`);
      return [];
    }
  },
};
