/** A link, or a button when it has none. */
class PortalMenuButton extends PortalMenuItem {
  opened = false;

  /**
   * @param {PortalMenuOptions} options
   * @param {PortalMenuView} view
   */
  constructor(options, view) {
    super(options, view);
    const href = options.type === 'button' && options.link;
    this.control = portalMenuDom.elem('control', {
      tag: href ? 'a' : 'button',
      attrs: { ...(href ? { href } : { type: 'button' }), 'aria-label': options.label },
    });
    this.control.onclick = (event) => {
      if (!this.emit('click', event)) event.preventDefault();
      this.press();
    };
    this.node.append(this.control);
    this.paint();
    if (options.current) this.setCurrent();
  }

  press() {
    this.view.closeWhere((item) => item.node.contains(this.node));
  }

  paint() {
    const { type, text, counter } = this.options;
    const icon = portalMenuDom.icon(this.options, this.opened);
    bemDom.update(this.control, [
      icon,
      portalMenuDom.text('text', text),
      portalMenuDom.text('counter', counter !== '0' && counter),
      type === 'dropdown' && !icon && portalMenuDom.icon({ icon: 'chevron-down' }, this.opened),
    ]);
    this.control.title = (this.adaptive && text) || '';
  }

  /** @param {PortalMenuOptions} changes */
  change(changes) {
    if ('icon' in changes) this.options.iconClass = undefined;
    Object.assign(this.options, changes);
    this.paint();
    this.box = undefined;
    this.view.layout();
  }

  /** @param {string} [text] */
  setText(text) {
    this.change({ text });
  }

  /** @param {string} [icon] */
  setIcon(icon) {
    this.change({ icon });
  }

  /** @param {string} [iconClass] */
  setIconClass(iconClass) {
    this.change({ iconClass });
  }

  /** @param {number | string} [counter] 0 shows none */
  setCounter(counter) {
    this.change({ counter });
  }

  setCurrent() {
    this.view.current?.removeAttribute('aria-current');
    this.view.current = this.control;
    this.control.ariaCurrent = 'page';
  }
}
