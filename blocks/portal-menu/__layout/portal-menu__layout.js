/**
 * @typedef {object} PortalMenuBox An item as the layout sees it. Widths are whole pixels.
 * @property {number} width collapsed if it is adaptive, and the base if it is flexible
 * @property {number} expanded the same as `width` unless it is adaptive
 * @property {number} flex its share of the spare room; 0 for none
 * @property {boolean} [filler] a separator or a spacer, which is no reason to open "More"
 */

/**
 * @typedef {object} PortalMenuBoxes
 * @property {PortalMenuBox[]} boxes
 * @property {number} more the width of the group's "More" button; 0 if it is not collapsible
 */

/**
 * Fits groups of items into a row. A pure function: it knows nothing of the DOM.
 * @param {number} room the row's width, in whole pixels
 * @param {PortalMenuBoxes[]} groups
 * @returns {{expanded: boolean, widths: number[][]}} for each group, the widths of the items that
 *   stay in the row; the rest of that group goes to its "More"
 */
function portalMenuLayout(room, groups) {
  /** @type {(boxes: PortalMenuBox[], key: 'width' | 'expanded' | 'flex') => number} */
  const sum = (boxes, key) => boxes.reduce((total, box) => total + box[key], 0);

  const all = groups.flatMap((group) => group.boxes);
  const states = groups.map(({ boxes, more }) => ({ kept: [...boxes], more, whole: sum(boxes, 'width'), hidden: 0 }));
  let spare = room - sum(all, 'width');
  const expanded = spare >= 0 && sum(all, 'expanded') <= room;
  if (expanded) spare = room - sum(all, 'expanded');

  // Which item goes next never depends on the room, so a narrower row hides all that a wider one does.
  while (spare < 0) {
    const open = states.filter((state) => state.more && state.hidden < state.whole);
    if (!open.length) break;
    // The smallest hidden share, compared without division. On a tie, the group further right.
    const next = open.reduce((a, b) => (a.hidden * b.whole < b.hidden * a.whole ? a : b));
    if (!next.hidden) spare -= next.more;
    for (let box; (box = next.kept.pop()); ) {
      next.hidden += box.width;
      spare += box.width;
      if (!box.filler) break;
    }
  }

  // Rounding the running total carries each error to the next item, so the shares add up exactly.
  const flex = sum(states.flatMap((state) => state.kept), 'flex');
  let passed = 0;
  let given = 0;
  const widths = states.map(({ kept }) =>
    kept.map((box) => {
      passed += box.flex;
      const share = spare > 0 && flex ? Math.round((spare * passed) / flex) - given : 0;
      given += share;
      return (expanded ? box.expanded : box.width) + share;
    }),
  );
  return { expanded, widths };
}
