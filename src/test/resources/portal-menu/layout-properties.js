/**
 * Lays out a random row at every width, and checks it against the rules, worked out the slow way.
 * @returns {string[]} what is wrong
 */
function checkLayout(seed) {
  const below = (limit) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * limit);
  const several = (most, make) => Array.from({ length: below(most + 1) }, make);
  const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
  below(1);

  const groups = several(4, () => ({
    more: below(3) && 30 + below(60),
    boxes: several(7, () => {
      const width = 10 + below(110);
      return { width, expanded: width + (below(3) ? 0 : below(90)), flex: below(4) ? 0 : [1, 2, 3, 0.1, 0.7][below(5)] };
    }),
  }));
  const untouched = JSON.stringify(groups);

  // Every prefix of the hiding order, as the number of items that each group keeps.
  const widthOf = (group, count) => sum(group.boxes.slice(0, count).map((box) => box.width));
  const prefixes = [groups.map((group) => group.boxes.length)];
  for (;;) {
    const kept = prefixes.at(-1);
    const [next] = groups
      .map((group, index) => ({ index, left: widthOf(group, kept[index]) / widthOf(group) }))
      .filter(({ index }) => groups[index].more && kept[index])
      .sort((a, b) => b.left - a.left || b.index - a.index);
    if (!next) break;
    prefixes.push(kept.with(next.index, kept[next.index] - 1));
  }
  const moreOf = (kept) => sum(groups.map((group, index) => (kept[index] < group.boxes.length ? group.more : 0)));
  const needs = prefixes.map((kept) => moreOf(kept) + sum(groups.map((group, index) => widthOf(group, kept[index]))));
  const whole = sum(groups.flatMap((group) => group.boxes).map((box) => box.expanded));

  const wrong = [];
  let wider = prefixes[0];
  for (let room = whole + 50; room >= 0; room--) {
    const check = (holds, rule) => holds || wrong.push(`at ${room}px: ${rule}`);
    const { widths, expanded } = portalMenuLayout(room, groups);
    const kept = widths.map((row) => row.length);
    const shortest = needs.findIndex((need) => need <= room);
    check(`${kept}` === `${prefixes.at(shortest)}`, 'the shortest prefix that fits is hidden, or else all');
    check(kept.every((count, index) => count <= wider[index]), 'no item comes back');
    check(expanded === whole <= room, 'items expand when all fit');
    wider = kept;

    const boxes = groups.flatMap((group, index) => group.boxes.slice(0, kept[index]));
    const bases = boxes.map((box) => (expanded ? box.expanded : box.width));
    const spare = Math.max(0, room - moreOf(kept) - sum(bases));
    const flex = sum(boxes.map((box) => box.flex));
    const shares = widths.flat().map((width, index) => width - bases[index]);
    check(shares.every(Number.isInteger), 'widths are whole');
    check(sum(shares) === (flex ? spare : 0), 'the shares add up exactly');
    check(
      shares.every((share, index) => (boxes[index].flex ? Math.abs(share - (spare * boxes[index].flex) / flex) < 1 + 1e-9 : !share)),
      'each share is within a pixel of its due',
    );
  }
  if (JSON.stringify(groups) !== untouched) wrong.push('the input has changed');
  return wrong.slice(0, 3);
}
