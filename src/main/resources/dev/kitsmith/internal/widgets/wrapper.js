/* exported start */

/** @typedef {import('./loader.js').Handover} Handover */

/**
 * Runs a block's script once its styles apply, and then the calls that the stub has queued.
 *
 * @param {string} id
 * @param {string} global
 * @param {Promise<unknown> | null} ownStyles
 * @param {() => void} script
 */
function start(id, global, ownStyles, script) {
  const page = /** @type {any} */ (window);
  /** @type {Handover | undefined} */
  const handover = page[Symbol.for('kitsmith.' + id)];

  /** @param {Handover['calls'][number]} call */
  const replay = ([method, args]) => {
    try {
      page[global][method](...args);
    } catch (error) {
      console.error(error);
    }
    return 0;
  };

  const run = () => {
    if (!handover) {
      return script();
    }
    // A script that extends its global must not find the stub there.
    delete page[global];
    script();
    // A page that has kept the stub is now served at once.
    handover.calls.push = replay;
    handover.calls.splice(0).forEach(replay);
  };

  const styled = ownStyles ?? handover?.styled;
  if (styled) {
    styled.then(run);
  } else {
    run();
  }
}
