// Changes the tree, and starts and destroys the blocks in it.

/**
 * @param {(target: Element, added: DocumentFragment) => void} put
 * @returns {(target: Element, content: BemContent, block?: string) => Node[]} gives the nodes that it added
 */
function bemChange(put) {
  return (target, content, block) => {
    // Taken out first: content that is refused changes nothing, and a node that only moves keeps its blocks.
    const nodes = bemRender(content, block);
    const added = new DocumentFragment();
    added.append(...nodes);
    put(target, added);
    nodes.forEach((node) => bemLife.init(node));
    return nodes;
  };
}

const bemTree = {
  append: bemChange((target, added) => target.append(added)),
  prepend: bemChange((target, added) => target.prepend(added)),
  before: bemChange((target, added) => target.before(added)),
  after: bemChange((target, added) => target.after(added)),
  update: bemChange((target, added) => {
    [...target.childNodes].forEach(bemLife.destruct);
    target.append(added);
  }),
  replace: bemChange((target, added) => {
    target.before(added);
    bemLife.destruct(target);
  }),
};
