// Keeps a page in step with `kitsmith serve`, whether that served the page or only its styles.
import { showFaults } from './overlay.js';
import { reloadKeepingState, restoreState } from './page-state.js';
import { outputName, swap, withoutHash } from './swap.js';

/**
 * @typedef {object} Update
 * @property {number} revision
 * @property {string[]} changed paths in the output folder
 * @property {import('./overlay.js').Fault[]} faults
 * @property {number} faultCount may exceed the number of faults that were sent
 */

const RETRY_MILLIS = 500;
const parameters = new URL(import.meta.url).searchParams;

/** The revision that the page shows. A site's own page starts at 0, since nobody knows. */
let revision = Number(parameters.get('since'));
/** @type {EventSource | undefined} */
let events;
let swapping = Promise.resolve();

/** @param {string[]} changed */
function needsReload(changed) {
  if (parameters.has('missing')) {
    return changed.length > 0;
  }
  const names = new Set(changed.map(withoutHash));
  const scripts = Array.from(document.scripts, (script) => script.src).filter(Boolean);
  return [location.href, ...scripts].some((address) => names.has(outputName(address)));
}

/** @param {Update} update */
function apply(update) {
  const known = revision > 0;
  revision = update.revision;
  if (known && needsReload(update.changed)) {
    events?.close();
    reloadKeepingState();
    return;
  }
  showFaults(update.faults, update.faultCount);
  swapping = swapping.then(() => swap(update.changed, update.revision)).catch(reportError);
}

// A browser allows six connections to a server, so hidden tabs give theirs up and catch up later.
function connect() {
  events?.close();
  if (document.hidden) {
    return;
  }
  events = new EventSource(new URL(`events?since=${revision}`, import.meta.url));
  events.onmessage = (event) => apply(JSON.parse(event.data));
  events.onerror = () => {
    events?.close();
    setTimeout(connect, RETRY_MILLIS);
  };
}

restoreState();
document.addEventListener('visibilitychange', connect);
connect();
