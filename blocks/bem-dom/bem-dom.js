/* exported bemDom */

/** Behaviour for blocks. This is all that other scripts should use. */
var bemDom = {
  declare: bemDeclare,
  get: bemLife.get,
  init: bemLife.init,
  destruct: bemLife.destruct,
  className: bemNames.spell,
  ...bemTree,

  /**
   * Builds one node, and starts no blocks.
   * @param {BemNode} bemjson
   * @param {string} [block] the block of elements that name none
   */
  render: (bemjson, block) => /** @type {HTMLElement} */ (bemRender(bemjson, block)[0]),
};
