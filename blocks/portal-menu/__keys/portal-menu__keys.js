/**
 * Moves the focus by arrows, Home and End: along a bar, or through the open dropdown.
 * These come on top of Tab, which reaches everything, as in ARIA's disclosure navigation.
 * @param {KeyboardEvent} event
 * @param {HTMLElement} bar
 * @param {PortalMenuOpener | undefined} opened the outermost
 */
function portalMenuMoveFocus(event, bar, opened) {
  const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
  const target = /** @type {HTMLElement} */ (event.target);
  if (altKey || ctrlKey || metaKey || shiftKey) return;
  // Fields keep their keys, and so does a site's element that has handled them.
  if (event.defaultPrevented || !target.matches('[href],button')) return;

  const dropdown = opened instanceof PortalMenuDropdown && opened.node.contains(target) ? opened : undefined;
  const listed = dropdown ? portalMenuDom.stops(dropdown.popup) : [];
  const vertical = key === 'ArrowDown' || key === 'ArrowUp';
  const inList = vertical || (listed.includes(target) && !key.startsWith('Arrow'));
  const stops = inList ? listed : portalMenuDom.stops(bar).filter((stop) => !listed.includes(stop));
  const at = stops.indexOf(inList ? target : (dropdown?.control ?? target));
  const right = bar.matches(':dir(rtl)') ? -1 : 1;
  const to = {
    ArrowDown: at + 1,
    ArrowUp: Math.max(at, 0) - 1,
    ArrowRight: at + right,
    ArrowLeft: at - right,
    Home: 0,
    End: -1,
  }[key];
  if (to !== undefined && stops.length) {
    event.preventDefault();
    stops.at(to % stops.length)?.focus();
  }
}
