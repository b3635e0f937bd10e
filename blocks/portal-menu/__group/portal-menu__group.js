/** Neighbouring items. A collapsible group moves those that do not fit into its "More". */
class PortalMenuGroup extends PortalMenuItem {
  /**
   * @param {PortalMenuOptions} options
   * @param {PortalMenuView} view
   */
  constructor(options, view) {
    super(options, view);
    this.items = view.create(options.items);
    this.node.append(...this.items.map((item) => item.node));
    if (options.label) Object.assign(this.node, { role: 'group', ariaLabel: options.label });
    if (options.collapsible) {
      this.more = new PortalMenuDropdown({ text: 'More', ...options.more, type: 'dropdown' }, view);
      this.node.append(this.more.node);
    }
  }

  /** The items that take part in the layout. */
  get shown() {
    return this.items.filter((item) => !item.node.hidden);
  }

  /**
   * @param {number[]} widths of the shown items that stay in the row
   * @param {boolean} collapsed
   */
  arrange(widths, collapsed) {
    const { items, shown, more } = this;
    if (more) {
      const cut = widths.length < shown.length ? items.indexOf(shown[widths.length]) : items.length;
      const returning = items.slice(0, cut).filter((item) => item.owner);
      const leaving = items.slice(cut).filter((item) => !item.owner);
      const moving = [...returning, ...leaving];
      this.view.closeWhere((item) => moving.includes(item) || (item === more && cut === items.length));
      for (const item of moving) item.owner = item.owner ? undefined : more;
      more.node.before(...returning.map((item) => item.node));
      more.popup.prepend(...leaving.map((item) => item.node));
      more.node.toggleAttribute('hidden', cut === items.length);
      more.fit(more.box?.width ?? 0, true);
    }
    shown.forEach((item, index) => item.fit(widths[index], collapsed && !item.owner));
  }
}
