// The tag and attributes of one BEMJSON object, from its fields and its entities' templates.

const bemMarkup = {
  /**
   * An entity's classes, and its fields over those of its modifiers' templates, over those of its own.
   * @param {BemNode} entity
   * @param {string} [block]
   */
  resolve(entity, block) {
    const { elem } = entity;
    const classes = [];
    if (entity.block || elem) {
      block = entity.block || block;
      if (!block) {
        throw new Error(`the element '${elem}' is in no block`);
      }
      classes.push(bemNames.spell(block, elem));
      for (const [mod, value] of Object.entries((elem && entity.elemMods) || entity.mods || {})) {
        if (bemNames.normal(value)) {
          classes.push(bemNames.spell(block, elem, mod, value));
        }
      }
    }
    let tag, attrs, params;
    for (const fields of [...classes.map((name) => KITSMITH.templates[name] ?? {}), entity]) {
      tag = fields.tag ?? tag;
      attrs = Object.assign(attrs ?? {}, fields.attrs);
      if (fields.js != null) {
        params = fields.js && Object.assign(params || {}, fields.js);
      }
    }
    return { classes, tag, attrs, params };
  },

  /**
   * @param {BemNode} node
   * @param {string} [block]
   * @returns {{tag: string, attrs: Record<string, BemValue>}} no tag, if there is only content
   */
  describe(node, block) {
    const entities = [node, node.mix]
      .flat()
      .flatMap((entity) => (entity ? bemMarkup.resolve(typeof entity === 'string' ? { block: entity } : entity, block) : []));
    const classes = new Set([...entities.flatMap(({ classes }) => classes), ...(node.cls?.match(/\S+/g) ?? [])]);
    const scripted = entities.flatMap(({ classes: [name], params }) => (name && params ? [[name, params]] : []));
    const [{ tag = classes.size || node.html == null ? 'div' : '', attrs }] = entities;
    return {
      tag,
      attrs: {
        class: [...classes].join(' ') || null,
        'data-bem': scripted[0] && JSON.stringify(Object.fromEntries(scripted)),
        ...attrs,
      },
    };
  },

  /**
   * @param {Element} node
   * @param {string} name
   * @param {BemValue} value
   */
  setAttribute(node, name, value) {
    // ARIA spells its booleans; elsewhere they say whether the attribute is there.
    if (typeof value === 'boolean' && !name.startsWith('aria-')) {
      value = value ? '' : null;
    }
    // Browsers pass over spaces and control characters in a scheme.
    const isScript = /^javascript:/i.test(`${value}`.replace(/[^!-\uffff]/g, ''));
    if (isScript && /^((xlink:)?href|src|(form)?action|data|poster)$/i.test(name)) {
      throw new Error('a javascript: link is not allowed');
    }
    if (value != null) {
      node.setAttribute(name, `${value}`);
    }
  },
};
