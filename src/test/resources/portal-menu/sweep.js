/**
 * Narrows a frame one pixel at a time, and checks the menu in it as a reader would see it.
 * @returns {string[]} what is wrong
 */
function sweep(frame, from, to) {
  const page = frame.contentDocument;
  const root = page.querySelector('.portal-menu');
  const all = (selector, within = root) => [...within.querySelectorAll(selector)];
  const box = (node) => node.getBoundingClientRect();
  const name = (node) => node.textContent.slice(0, 20) || node.className;
  const canBeClicked = (node) => {
    const { x, y, width, height } = box(node);
    return width > 0 && node.contains(page.elementFromPoint(x + width / 2, y + height / 2));
  };

  const { bars } = frame.contentWindow.bemDom.get(root, 'portal-menu').view;
  const mores = bars.flatMap((bar) => bar.groups).flatMap((group) => group.more?.node ?? []);
  const inRow = '.portal-menu__item_type_group > *';
  const items = bars.flatMap((bar) => bar.groups).flatMap((group) => group.items.map((item) => item.node));
  const heights = () => `${[box(root).height, box(root.nextElementSibling).top]}`;
  const first = heights();
  const wrong = [];
  let gone = [];
  let edge;

  for (let width = from; width >= to; width--) {
    const check = (holds, rule) => holds || wrong.push(`at ${width}px: ${rule}`);
    frame.style.width = `${width}px`;
    // What the menu's ResizeObserver does. Waiting for it would take a frame for each pixel.
    for (const bar of bars) bar.refresh(false);

    check(box(root).width === width, 'the menu spans the window');
    check(page.documentElement.scrollWidth === width, 'the page does not scroll sideways');
    check(heights() === first, 'the height stays, and the content below does not move');

    for (const row of all('.portal-menu__row')) {
      let left = box(row).left;
      for (const item of all(inRow, row).filter((node) => !node.hidden)) {
        const outer = box(item);
        check(outer.left >= left, `${name(item)} overlaps what is before it`);
        left = outer.right;
        for (const part of [...item.children].filter((node) => node.offsetWidth)) {
          check(box(part).left >= outer.left && box(part).right <= outer.right, `${name(item)} overflows its place`);
          check(part.scrollWidth <= part.clientWidth, `${name(item)} is cut off`);
          check(canBeClicked(part), `${name(item)} is covered`);
        }
      }
      check(left <= box(row).right, 'the row overflows');
      if (row === root.querySelector('.portal-menu__row')) {
        check(box(row).right - left < 1, 'the toolbar ends at its right edge');
        check(edge === undefined || (edge - left >= 0 && edge - left <= 1), `the right edge jumps from ${edge} to ${left}`);
        edge = left;
      }
    }

    const inMore = items.filter((item) => !item.matches(inRow));
    for (const item of items) {
      const home = inMore.includes(item) ? mores.find((more) => more.contains(item)) : item;
      check(home?.offsetHeight || item.matches('.portal-menu__item_type_spacer'), `${name(item)} is nowhere`);
    }
    for (const item of gone) check(inMore.includes(item), `${name(item)} has come back`);
    if (inMore.length !== gone.length || width === to) {
      for (const more of mores.filter((node) => !node.hidden)) {
        const [button, popup] = more.children;
        button.click();
        check(box(popup).left >= 0 && box(popup).right <= width, 'a popup leaves the window');
        check(all('a, button', popup).length > 0, '"More" is empty');
        for (const entry of all('a, button', popup)) check(canBeClicked(entry), `${name(entry)} is out of reach`);
        button.click();
      }
    }
    gone = inMore;
  }
  return wrong.slice(0, 10);
}
