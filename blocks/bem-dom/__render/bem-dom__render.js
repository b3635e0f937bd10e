// Turns BEMJSON into DOM nodes, by the rules that the compiler has for pages.

/**
 * @typedef {object} BemNode
 * @property {string} [block]
 * @property {string} [elem]
 * @property {Record<string, BemValue>} [mods]
 * @property {Record<string, BemValue>} [elemMods]
 * @property {BemMix | BemMix[]} [mix]
 * @property {string} [tag]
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
  const children =
    content.html == null
      ? bemRender(content.content, block, inSvg && tag !== 'foreignObject')
      : bemParse(content.html, inSvg);
  if (!tag) {
    return children;
  }
  const node = inSvg ? document.createElementNS('http://www.w3.org/2000/svg', tag) : document.createElement(tag);
  for (const [name, value] of Object.entries(attrs)) {
    bemMarkup.setAttribute(node, name, value);
  }
  node.append(...children);
  return [node];
}

/**
 * @param {string} html
 * @param {boolean} inSvg
 */
function bemParse(html, inSvg) {
  const template = document.createElement('template');
  template.innerHTML = inSvg ? '<svg>' + html : html;
  return [...(inSvg ? template.content.children[0] : template.content).childNodes];
}
