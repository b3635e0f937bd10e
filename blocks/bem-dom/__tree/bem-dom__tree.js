// Changes the tree, and starts and destroys the blocks in it.

/**
 * @param {'append' | 'prepend' | 'before' | 'after'} where
 * @param {(target: Element, place: Node) => ChildNode[]} [outgoing] what makes way for the content
 * @returns {(target: Element, content: BemContent, block?: string) => Node[]} gives the nodes that it added
 */
const bemChange = (where, outgoing) => (target, content, block) => {
  // Marked first, as the content may take the target itself away.
  const place = new Text();
  target[where](place);
  try {
    const nodes = bemRender(content, block);
    // A node that only moves is out of harm's way here, and keeps its blocks.
    new DocumentFragment().append(...nodes);
    outgoing?.(target, place).forEach(bemLife.destruct);
    place.replaceWith(...nodes);
    nodes.forEach(bemLife.init);
    return nodes;
  } finally {
    place.remove();
  }
};

const bemTree = {
  append: bemChange('append'),
  prepend: bemChange('prepend'),
  before: bemChange('before'),
  after: bemChange('after'),
  update: bemChange('append', (target, place) => [...target.childNodes].filter((node) => node !== place)),
  replace: bemChange('before', (target, place) => (place.nextSibling === target ? [target] : [])),
};
