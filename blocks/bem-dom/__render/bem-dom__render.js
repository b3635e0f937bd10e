// Turns BEMJSON into DOM nodes, by the rules that the compiler has for pages.

/**
 * @typedef {object} BemNode
 * @property {string} [block]
 * @property {string} [elem]
 * @property {Record<string, BemValue>} [mods]
 * @property {Record<string, BemValue>} [elemMods]
 * @property {BemNode | BemNode[]} [mix]
 * @property {string} [tag]
 * @property {Record<string, BemValue>} [attrs]
 * @property {string} [cls]
 * @property {boolean | object} [js]
 * @property {BemContent} [content]
 */

/** @typedef {BemNode | {html: string} | Node | BemValue | BemContent[]} BemContent */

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
    return [content];
  }
  if (typeof content !== 'object' || !content) {
    return content === true || !bemNames.normal(content) ? [] : [new Text(`${content}`)];
  }
  if ('html' in content) {
    const template = document.createElement('template');
    template.innerHTML = content.html;
    return [...template.content.childNodes];
  }
  block = content.block ?? block;
  const classes = [];
  /** @type {Record<string, object>} */
  const params = {};
  /** @type {BemNode} */
  let own = {};
  for (const entity of [content, content.mix ?? []].flat()) {
    const owner = entity.block ?? block;
    const names = [];
    if (owner && (entity.block || entity.elem)) {
      names.push(bemNames.spell(owner, entity.elem));
      for (const [mod, value] of Object.entries((entity.elem && entity.elemMods) || entity.mods || {})) {
        if (bemNames.normal(value)) {
          names.push(bemNames.spell(owner, entity.elem, mod, value));
        }
      }
    }
    const merged = [...names.map((name) => KITSMITH.templates[name] ?? {}), entity].reduce(
      (lower, upper) => ({ ...lower, ...upper, attrs: { ...lower.attrs, ...upper.attrs } }),
    );
    if (merged.js && names[0]) {
      params[names[0]] = merged.js === true ? {} : merged.js;
    }
    if (entity === content) {
      own = merged;
    }
    classes.push(...names);
  }
  const { tag = 'div', attrs, cls } = own;
  inSvg ||= tag === 'svg';
  const node = inSvg ? document.createElementNS('http://www.w3.org/2000/svg', tag) : document.createElement(tag);
  const all = {
    class: [...new Set(classes), cls ?? []].flat().join(' ') || null,
    'data-bem': Object.keys(params).length > 0 && JSON.stringify(params),
    ...attrs,
  };
  for (const [name, value] of Object.entries(all)) {
    if (value || value === 0 || value === '') {
      if (/href|src|action/i.test(name) && /^javascript:/i.test(`${value}`.replace(/[^!-\uffff]/g, ''))) {
        throw new Error(`${name} may not be a javascript: URL`);
      }
      node.setAttribute(name, value === true ? '' : `${value}`);
    }
  }
  node.append(...bemRender(content.content, block, inSvg));
  return [node];
}
