import { byId, counted, createSwitch, followTheme, paginate, readData, slot, stamp } from "./dom.js";

/**
 * @typedef {{name: string, page: string, tokens: number, icons: number}} Project
 * @typedef {[name: string, values: (string | null)[]]} Difference
 *
 * @typedef {object} Comparison
 * @property {Project[]} projects
 * @property {{name: string, rows: Difference[], palettes: string[][]}[]} themes
 * @property {Difference[]} pictures
 */

/** @type {Comparison} */
const { projects, themes, pictures } = readData("comparison-data");
const shownTheme = createSwitch("theme", themes, compare);

/** @param {Project} project @param {string[]} palette */
function projectCard({ name, page, tokens, icons }, palette) {
  const stripes = palette.map((color) => {
    const stripe = document.createElement("i");
    stripe.style.backgroundColor = color;
    return stripe;
  });
  const facts = `${counted(tokens, "token")} \u00b7 ${counted(icons, "icon")}`;
  const card = stamp("project", { name, facts, stripes });
  const theme = themes[shownTheme()].name;
  card.setAttribute("href", theme ? `${page}?${new URLSearchParams({ theme })}` : page);
  return card;
}

/** A value that at least two projects and no fewer than half share recedes. @param {Difference} row */
function differenceRow([name, values]) {
  const cells = values.map((value) => {
    const cell = stamp("cell", { value: value ?? "none" });
    const sharers = values.filter((other) => other === value).length;
    cell.classList.toggle("usual", value === null || sharers >= Math.max(2, values.length / 2));
    if (value && CSS.supports("color", value)) slot(cell, "chip").style.color = value;
    else slot(cell, "chip").remove();
    return cell;
  });
  const row = stamp("row", { name });
  row.append(...cells);
  return row;
}

function compare() {
  const { rows, palettes } = themes[shownTheme()];
  const all = [...rows, ...pictures];
  const list = byId("difference-list");
  followTheme(themes, shownTheme());
  byId("projects").replaceChildren(...projects.map((each, i) => projectCard(each, palettes[i])));
  byId("differences").hidden = projects.length < 2;
  byId("table").hidden = all.length === 0;
  byId("summary").textContent = all.length
    ? `${counted(all.length, "difference")} in tokens and icon names. What most projects share is grey.`
    : "The projects have the same tokens and icon names.";
  paginate(list, all, 100, (row) => list.appendChild(differenceRow(row)));
}

byId("title").textContent = counted(projects.length, "project");
byId("columns").append(...projects.map(({ name }) => stamp("column", { name })));
compare();
