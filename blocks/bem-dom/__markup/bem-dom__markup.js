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
      for (const [mod, values] of Object.entries((elem && entity.elemMods) || entity.mods || {})) {
        for (const value of [values].flat().filter(bemNames.normal)) {
          classes.push(bemNames.spell(block, elem, mod, value));
        }
      }
    }
    /** @type {Record<string, BemValue>} */
    const attrs = {};
    let tag, params;
    for (const fields of [...classes.map((name) => KITSMITH.templates[name] ?? {}), entity]) {
      tag = fields.tag ?? tag;
      Object.assign(attrs, fields.attrs);
      if (fields.js != null) {
        params = fields.js && Object.assign(params || {}, fields.js);
      }
    }
    return { classes, tag, attrs, params };
  },

  /**
   * A node's entity, then those mixed into it at any depth.
   * @param {BemNode} node
   * @param {string} [block]
   * @returns {{classes: string[], tag?: string | false, attrs?: BemNode['attrs'], params?: unknown}[]}
   */
  collect: (node, block) => [
    bemMarkup.resolve(node, block),
    ...[node.mix, node.cls].flat(2).flatMap((mix) => {
      if (!mix || typeof mix === 'string') {
        return { classes: mix ? [mix] : [] };
      }
      // Modifiers alone are those of this node's block or element.
      if (!mix.block && !mix.elem && (mix.mods || mix.elemMods)) {
        mix = { ...mix, block, elem: mix.elemMods && node.elem };
      }
      return bemMarkup.collect(mix, mix.block || block);
    }),
  ],

  /**
   * @param {BemNode} node
   * @param {string} [block]
   * @returns {{tag: string | false, attrs: Record<string, BemValue>}} no tag, if there is only content
   */
  describe(node, block) {
    const entities = bemMarkup.collect(node, block);
    const [{ tag, attrs }] = entities;
    const classes = entities.flatMap(({ classes }) => classes);
    const params = entities.flatMap(({ classes: [name], params }) => (name && params ? [[name, params]] : []));
    return {
      tag: tag ?? ('html' in node && !classes[0] && !node.attrs ? '' : 'div'),
      attrs: {
        'data-bem': params[0] && JSON.stringify(Object.fromEntries(params)),
        ...attrs,
        class: [...new Set([...classes, attrs?.class || ''].join(' ').match(/\S+/g))].join(' ') || null,
      },
    };
  },

  /**
   * Refuses an address that would run a script. Browsers pass over tabs and the like in it.
   * @param {string} attribute
   * @param {string} value
   */
  checkAddress(attribute, value) {
    const isAddress = /^((xlink:)?href|src|(form)?action|data|poster)$/i.test(attribute);
    if (isAddress && /^javascript:/i.test(value.replace(/[^!-\uffff]/g, ''))) {
      throw new Error('a javascript: link is not allowed');
    }
  },
};
