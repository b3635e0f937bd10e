/** A button that discloses a panel. */
class PortalMenuOpener extends PortalMenuButton {
  /**
   * @param {PortalMenuOptions} options
   * @param {PortalMenuView} view
   */
  constructor(options, view) {
    super(options, view);
    this.control.ariaExpanded = 'false';
  }

  /** @override */
  press() {
    if (this.opened) this.close();
    else this.open();
  }

  open() {
    if (this.opened || this.node.hidden) return;
    this.owner?.open();
    this.view.closeWhere((item) => !item.node.contains(this.node));
    this.view.opened.push(this);
    this.setOpened(true);
    this.emit('open');
  }

  close() {
    if (!this.opened) return;
    this.view.closeWhere((item) => item.owner?.node === this.node);
    if (this.node.contains(document.activeElement)) this.control.focus();
    this.view.opened = this.view.opened.filter((item) => item !== this);
    this.setOpened(false);
    this.emit('close');
  }

  /** @param {boolean} opened */
  setOpened(opened) {
    this.opened = opened;
    this.control.ariaExpanded = `${opened}`;
    portalMenuDom.itemMod(this.node, 'opened', opened);
    this.paint();
  }
}
