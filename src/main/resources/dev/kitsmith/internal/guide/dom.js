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
  draw(pageSize);
  more.onclick = () => {
    const first = draw(Math.min(shown, 2000));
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
 * Fills a group of radio buttons. The first of the options has no name and is the default.
 * @param {string} key
 * @param {{name: string}[]} options
 * @param {() => void} onChange
 * @param {number} [preferred] what is chosen until the reader chooses
 * @returns {() => number} the index of the chosen option
 */
export function createSwitch(key, options, onChange, preferred = 0) {
  const recalled = options.findIndex(({ name }) => name === recall(key));
  let chosen = recalled < 0 ? preferred : recalled;
  byId(key).hidden = options.length < 2;
  options.forEach(({ name }, index) => {
    const option = stamp("option", { label: name || "default" });
    const input = /** @type {HTMLInputElement} */ (slot(option, "input"));
    Object.assign(input, { name: key, value: name, checked: index === chosen });
    input.onchange = () => {
      chosen = index;
      remember(key, name);
      onChange();
    };
    byId(key).append(option);
  });
  return () => chosen;
}

/**
 * Where a kit has a dark theme, the page is dark with it. Elsewhere it follows the system.
 * A theme that sets no scheme is judged by its name.
 * @param {{name: string, scheme?: string}[]} themes
 * @param {number} chosen
 */
export function followTheme(themes, chosen) {
  const dark = themes.map(({ name, scheme }) => (scheme ? scheme === "dark" : /dark|night/i.test(name)));
  if (dark.includes(true)) {
    document.documentElement.style.colorScheme = dark[chosen] ? "dark" : "light";
  }
}
