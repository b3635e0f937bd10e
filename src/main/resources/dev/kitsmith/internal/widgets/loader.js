/* exported load */

/**
 * What a loader leaves for the widget's script. Sites keep a snippet for years while the script
 * changes under it, so this shape must stay.
 *
 * @typedef {object} Handover
 * @property {[method: string, args: unknown[]][]} calls
 * @property {Promise<unknown>} [styled] settles once a linked stylesheet applies
 */

/**
 * Runs in the snippet: sets up a stub that queues calls, and fetches the widget's script.
 *
 * @param {{id: string, global: string, methods: string[]}} widget
 * @param {string[]} scripts the usual address, and then the one for Windows if there is one
 * @param {string[]} [sheets] likewise
 * @param {(usual: string, wanted: string) => Promise<unknown>} [awaitSheet]
 */
function load({ id, global, methods }, scripts, sheets, awaitSheet) {
  const page = /** @type {any} */ (window);
  const key = Symbol.for('kitsmith.' + id);
  if (page[key]) {
    return;
  }
  const agent = navigator.userAgent;
  const onWindows = /Windows NT/.test(agent) && !/Windows Phone|WPDesktop|Xbox/.test(agent);
  /** @param {string[]} urls */
  const pick = (urls) => (onWindows && urls[1]) || urls[0];

  /** @type {Handover} */
  const handover = { calls: [], styled: sheets && awaitSheet?.(sheets[0], pick(sheets)) };
  page[key] = handover;
  if (global) {
    page[global] = {};
    for (const method of methods) {
      page[global][method] = (/** @type {unknown[]} */ ...args) => {
        handover.calls.push([method, args]);
      };
    }
  }

  const script = document.createElement('script');
  script.src = pick(scripts);
  script.nonce = document.currentScript?.nonce ?? '';
  document.head.append(script);
}
