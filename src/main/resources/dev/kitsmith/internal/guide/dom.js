/** @typedef {Record<string, string | Node[] | undefined>} Slots */

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** The JSON that a script element holds. @param {string} id */
export function readData(id) {
  return JSON.parse(byId(id).textContent ?? "");
}

/** @param {HTMLElement} root @param {string} name */
export function slot(root, name) {
  return /** @type {HTMLElement} */ (root.querySelector(`[data-slot="${name}"]`) ?? root);
}

/**
 * A copy of a template with its slots filled. Text is never parsed, and a slot given nothing goes.
 * @param {string} name
 * @param {Slots} [slots]
 */
export function stamp(name, slots = {}) {
  const template = /** @type {HTMLTemplateElement} */ (byId(`${name}-template`));
  const copy = /** @type {HTMLElement} */ (template.content.children[0].cloneNode(true));
  const places = Object.keys(slots).map((key) => slot(copy, key));
  Object.values(slots).forEach((content, i) => {
    if (content?.length) places[i].append(...(typeof content === "string" ? [content] : content));
    else if (places[i] !== copy) places[i].remove();
  });
  return copy;
}

/** @param {number} count @param {string} noun */
export function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Compares in the order of a person: card-2 comes before card-10. */
export const byName = new Intl.Collator("en", { numeric: true }).compare;

/**
 * Draws the first items, and more on request, so that a list of any length opens at once.
 * @template T
 * @param {HTMLElement} list
 * @param {T[]} items
 * @param {number} pageSize
 * @param {(item: T) => HTMLElement} add puts one item into the list, and returns it
 */
export function paginate(list, items, pageSize, add) {
  const more = byId(`${list.id}-more`);
  let shown = 0;
  /** @param {number} count */
  const draw = (count) => {
    const added = items.slice(shown, shown + count).map(add);
    shown += added.length;
    more.hidden = shown === items.length;
    more.textContent = `Show more (${(items.length - shown).toLocaleString("en")} left)`;
    return added[0];
  };
  list.replaceChildren();
  // A phone has fewer items in a row, and would get a very long page.
  draw(matchMedia("(width < 640px)").matches ? Math.ceil(pageSize / 8) : pageSize);
  more.onclick = () => {
    const first = draw(Math.min(Math.max(shown, pageSize), 2000));
    if (first.tabIndex < 0) first.tabIndex = -1;
    first.focus({ preventScroll: true });
  };
}

/** A choice is kept in the address, to survive a reload and to be shared. @param {string} key */
export function recall(key) {
  return new URLSearchParams(location.search).get(key);
}

/** @param {string} key @param {string} value */
export function remember(key, value) {
  const address = new URL(location.href);
  address.searchParams.set(key, value);
  history.replaceState(null, "", address);
}

/** The address of another page, in the theme that this one shows. @param {string} page @param {string} theme */
export function themed(page, theme) {
  return theme || recall("theme") !== null ? `${page}?${new URLSearchParams({ theme })}` : page;
}

/**
 * Fills a group of radio buttons, and keeps the choice in the address.
 * @param {string} key
 * @param {{name: string, label?: string}[]} options
 * @param {number} chosen
 * @param {(index: number) => void} onChange
 * @param {string} [id] of the group, if that is not the key
 */
export function offerChoice(key, options, chosen, onChange, id = key) {
  const labels = options.map(({ name, label }, index) => {
    const option = stamp("option", { label: label ?? (name || "default") });
    const input = /** @type {HTMLInputElement} */ (slot(option, "input"));
    Object.assign(input, { name: id, value: name, checked: index === chosen });
    input.onchange = () => {
      remember(key, name);
      onChange(index);
    };
    return option;
  });
  byId(id).hidden = options.length < 2;
  byId(id).replaceChildren(...labels);
  if (chosen > 0) {
    requestAnimationFrame(() => {
      byId(id).scrollTop += labels[chosen].getBoundingClientRect().top - byId(id).getBoundingClientRect().top - 76;
    });
  }
}

/**
 * A choice among options of which the first has no name and is the default.
 * @param {string} key
 * @param {{name: string, label?: string}[]} options
 * @param {() => void} onChange
 * @param {number} [preferred] what is chosen until the reader chooses
 * @param {string[]} [ids] of the groups of buttons that show it
 * @returns {() => number} the index of the chosen option
 */
export function createSwitch(key, options, onChange, preferred = 0, ids = [key]) {
  const recalled = options.findIndex(({ name }) => name === recall(key));
  let chosen = recalled < 0 ? preferred : recalled;
  /** @param {number} index */
  const choose = (index) => {
    chosen = index;
    for (const id of ids) byId(id).querySelectorAll("input")[index].checked = true;
    onChange();
  };
  for (const id of ids) offerChoice(key, options, chosen, choose, id);
  return () => chosen;
}

/** @typedef {{name: string, scheme?: string, media?: string}} Theme */

/** A theme that sets no scheme is judged by its name. @param {Theme} theme */
function isDark({ name, scheme }) {
  return scheme ? scheme === "dark" : /dark|night/i.test(name);
}

/** The first theme whose media query matches, or else a dark one under a dark system. @param {Theme[]} themes */
export function systemTheme(themes) {
  const matching = themes.findIndex(({ media }) => media && matchMedia(media).matches);
  const dark = matchMedia("(prefers-color-scheme: dark)").matches ? themes.findIndex(isDark) : 0;
  return matching < 0 ? Math.max(0, dark) : matching;
}

/** Dark or light where a kit has a dark theme; elsewhere empty, to follow the system. @param {Theme[]} themes @param {number} chosen */
export function schemeOf(themes, chosen) {
  if (!themes.some(isDark)) return "";
  return isDark(themes[chosen]) ? "dark" : "light";
}

/** @param {string | undefined} address */
export function showLogo(address) {
  if (address) byId("eyebrow").before(Object.assign(new Image(), { src: address, className: "logo", alt: "" }));
}
