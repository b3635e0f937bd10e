// Shows a failed build over the page. Everything from the kit goes in as text, never as markup.

/**
 * @typedef {object} Fault
 * @property {'error' | 'warning'} severity
 * @property {string} message
 * @property {string} detail the place, excerpt and notes, as the terminal shows them
 */

// An important rule inside a shadow tree beats even an important one of the page.
const STYLES = `
  :host { all: initial !important; }
  :host::before, :host::after { content: none !important; }
  * { box-sizing: border-box; }
  dialog {
    width: min(880px, 100vw - 32px); max-width: none; max-height: 84vh; margin: 8vh auto auto;
    padding: 0; border: 1px solid #343846; border-top: 3px solid #ff6b72; border-radius: 12px;
    background: #191b22; color: #e9ebf1; color-scheme: dark; box-shadow: 0 24px 80px #0008;
    font: 14px/1.5 system-ui, sans-serif; direction: ltr; outline: none;
  }
  dialog::backdrop { background: #0c0d12a6; backdrop-filter: blur(3px); }
  header, footer { display: flex; gap: 12px; align-items: center; padding: 14px 24px; color: #a0a6b8; }
  h1 { margin: 0; color: #e9ebf1; font-size: 16px; }
  button {
    margin-left: auto; padding: 4px 12px; border: 1px solid #424759; border-radius: 6px;
    background: none; color: inherit; font: inherit; cursor: pointer;
  }
  button:hover { color: #fff; border-color: #a0a6b8; }
  section, footer { border-top: 1px solid #2a2d39; }
  section { padding: 20px 24px; --tone: #ff8a90; }
  .warning { --tone: #f2c661; }
  h2 { margin: 0; font-size: 15px; font-weight: 500; overflow-wrap: anywhere; }
  b { margin-right: 10px; color: var(--tone); }
  pre {
    margin: 12px 0 0; padding: 14px 12px; border-radius: 8px; background: #101117; overflow-x: auto;
    font: 13px/1.55 ui-monospace, Menlo, Consolas, monospace;
  }
  .margin { color: #7b8298; }
  .place { color: #8ab8ff; }
  .mark { color: var(--tone); font-weight: 700; }
  .note { color: #8fdcae; white-space: pre-wrap; }
`;

/** @type {HTMLElement | undefined} */
let host;
let shown = '[]';

/**
 * Shows these faults in place of any before; none takes the overlay away.
 * @param {Fault[]} faults
 * @param {number} count
 */
export function showFaults(faults, count) {
  if (JSON.stringify(faults) === shown) {
    return; // What was dismissed stays so when a tab reconnects.
  }
  shown = JSON.stringify(faults);
  host?.remove();
  if (faults.length === 0) {
    return;
  }
  const styles = new CSSStyleSheet();
  styles.replaceSync(STYLES);
  const dialog = dialogFor(faults, count);
  host = document.createElement('kitsmith-overlay');
  const shadow = host.attachShadow({ mode: 'open' });
  shadow.adoptedStyleSheets = [styles];
  shadow.append(dialog);
  document.documentElement.append(host);
  dialog.showModal();
  dialog.focus();
}

/**
 * @param {Fault[]} faults
 * @param {number} count
 */
function dialogFor(faults, count) {
  const close = element('button', '', 'Close');
  const tally = count === 1 ? '1 problem' : `${count} problems`;
  const rest = count > faults.length ? `${count - faults.length} more are in the terminal. ` : '';
  const dialog = element(
    'dialog',
    '',
    element('header', '', element('h1', '', 'The kit did not build'), tally, close),
    ...faults.map(sectionFor),
    element('footer', '', `${rest}Kitsmith keeps the last good output. Save a fix and this goes away.`),
  );
  dialog.tabIndex = -1;
  dialog.setAttribute('aria-label', 'The kit did not build');
  close.addEventListener('click', () => dialog.close());
  return dialog;
}

/** @param {Fault} fault */
function sectionFor({ severity, message, detail }) {
  const heading = element('h2', '', element('b', '', severity), message);
  const excerpt = detail ? [element('pre', '', ...detail.split('\n').flatMap(paint))] : [];
  return element('section', severity, heading, ...excerpt);
}

/** @param {string} line */
function paint(line) {
  const margin = /^ *(-->|=|\d* \|)/.exec(line)?.[0] ?? '';
  const text = line.slice(margin.length);
  const kind = { '-->': 'place', '=': 'note', '|': 'mark' }[margin.trim()] ?? '';
  return [element('span', 'margin', margin), element('span', kind, text), '\n'];
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {...(Node | string)} children
 */
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}
