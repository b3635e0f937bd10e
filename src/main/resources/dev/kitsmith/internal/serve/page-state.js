// Carries the scroll position and the user's choices across a reload.

/**
 * @typedef {object} PageState
 * @property {Record<string, string | boolean>} controls
 * @property {number} x
 * @property {number} y
 */

const KEY = `kitsmith:${location.pathname}`;
const UNKEPT = ['password', 'file', 'hidden', 'button', 'submit', 'reset', 'image'];

/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement | HTMLDetailsElement} Control */

/** The page's controls, by keys that survive others being added around them. */
function controls() {
  /** @type {Map<string, Control>} */
  const found = new Map();
  /** @type {Map<string, number>} */
  const counts = new Map();
  const all = /** @type {NodeListOf<Control>} */ (
    document.querySelectorAll('input, select, textarea, details')
  );
  for (const control of Array.from(all)) {
    if (!UNKEPT.includes(control.getAttribute('type')?.toLowerCase() ?? '')) {
      const choice = isBox(control) ? control.value : '';
      const name = [control.localName, control.id, control.getAttribute('name'), choice].join();
      counts.set(name, (counts.get(name) ?? 0) + 1);
      found.set(`${name},${counts.get(name)}`, control);
    }
  }
  return found;
}

/**
 * @param {Control} control
 * @returns {control is HTMLInputElement & {type: 'checkbox' | 'radio'}}
 */
function isBox(control) {
  return control instanceof HTMLInputElement && ['checkbox', 'radio'].includes(control.type);
}

/** @param {Control} control */
function read(control) {
  if (control instanceof HTMLDetailsElement) {
    return control.open;
  }
  return isBox(control) ? control.checked : control.value;
}

/**
 * Sets a control as the user would, so that the page's own scripts follow.
 * @param {Control} control
 * @param {string | boolean} value
 */
function write(control, value) {
  if (control instanceof HTMLDetailsElement) {
    control.open = Boolean(value);
  } else if (isBox(control)) {
    if (value || control.type === 'checkbox') {
      control.click();
    }
  } else {
    control.value = String(value);
    control.dispatchEvent(new Event('input', { bubbles: true }));
    control.dispatchEvent(new Event('change', { bubbles: true }));
  }
}

export function reloadKeepingState() {
  /** @type {PageState} */
  const state = { controls: {}, x: scrollX, y: scrollY };
  controls().forEach((control, key) => {
    state.controls[key] = read(control);
  });
  try {
    sessionStorage.setItem(KEY, JSON.stringify(state));
  } finally {
    location.reload();
  }
}

export function restoreState() {
  const state = takeState();
  if (!state) {
    return;
  }
  controls().forEach((control, key) => {
    if (key in state.controls && read(control) !== state.controls[key]) {
      write(control, state.controls[key]);
    }
  });
  const scroll = () => scrollTo({ left: state.x, top: state.y, behavior: 'instant' });
  scroll();
  addEventListener('load', scroll, { once: true });
}

/** @returns {PageState | null} */
function takeState() {
  try {
    const saved = sessionStorage.getItem(KEY);
    sessionStorage.removeItem(KEY);
    return JSON.parse(saved ?? 'null');
  } catch {
    return null; // The browser denies this page its storage.
  }
}
