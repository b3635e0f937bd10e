// Turns BEMJSON into DOM nodes, by the rules that the compiler has for pages.

/**
 * @typedef {object} BemNode
 * @property {string} [block]
 * @property {string} [elem]
 * @property {Record<string, BemValue | BemValue[]>} [mods]
 * @property {Record<string, BemValue | BemValue[]>} [elemMods]
 * @property {BemMix | BemMix[]} [mix]
 * @property {string | false} [tag]
 * @property {Record<string, BemValue>} [attrs]
 * @property {string} [cls]
 * @property {boolean | object} [js]
 * @property {string} [html]
 * @property {BemContent} [content]
 */

/** @typedef {BemNode | string | false | null | undefined} BemMix */
/** @typedef {BemNode | Node | BemValue | BemContent[]} BemContent */

/**
 * @param {BemContent} content
 * @param {string} [block] the block of elements that name none
 * @param {boolean} [inSvg]
 * @returns {Node[]}
 */
function bemRender(content, block, inSvg) {
  if (Array.isArray(content)) {
    return content.flatMap((item) => bemRender(item, block, inSvg));
  }
  if (content instanceof Node) {
    return content instanceof DocumentFragment ? [...content.childNodes] : [content];
  }
  if (!content || typeof content !== 'object') {
    return content === true || !bemNames.normal(content) ? [] : [new Text(`${content}`)];
  }
  block = content.block || block;
  const { tag, attrs } = bemMarkup.describe(content, block);
  inSvg ||= tag === 'svg';
  const children = bemRender(
    content.content ?? (content.html && bemParse(content.html, inSvg)),
    block,
    inSvg && tag !== 'foreignObject',
  );
  if (!tag) {
    return children;
  }
  const node = inSvg ? document.createElementNS('http://www.w3.org/2000/svg', tag) : document.createElement(tag);
  for (const [name, value] of Object.entries(attrs)) {
    // ARIA spells its booleans; elsewhere they say whether the attribute is there.
    const isFlag = typeof value === 'boolean' && !name.startsWith('aria-');
    if (isFlag ? value : value != null) {
      bemMarkup.checkAddress(name, `${value}`);
      node.setAttribute(name, isFlag ? '' : `${value}`);
    }
  }
  (node instanceof HTMLTemplateElement ? node.content : node).append(...children);
  return [node];
}

/**
 * @param {string} html
 * @param {boolean} inSvg
 */
function bemParse(html, inSvg) {
  const template = document.createElement('template');
  template.innerHTML = inSvg ? '<svg>' + html : html;
  for (const node of template.content.querySelectorAll('*')) {
    for (const { name, value } of node.attributes) {
      bemMarkup.checkAddress(name, value);
    }
  }
  return [...(inSvg ? template.content.children[0] : template.content).childNodes];
}
