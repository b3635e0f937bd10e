import { differences, paletteOf, picturesOf, scopeOf } from "./compare.js";
import { byId, counted, createSwitch, paginate, schemeOf, showLogo, slot, stamp, systemTheme, themed } from "./dom.js";
import { createLineup } from "./lineup.js";

/** @import { Difference, Project, Value } from "./compare.js" */
/** @typedef {[kind: "project", page: string, about: Omit<Project, "page" | "values">, values: Value[][]]} Entry */

const projects = readProjects();
const schemes = new Map(projects.flatMap((each) => each.schemes ?? []));
const themes = [...new Set(projects.flatMap((each) => each.themes))].map((name) => ({ name, scheme: schemes.get(name) }));
const shownTheme = createSwitch("theme", themes, compare, systemTheme(themes));
const showLineup = createLineup(projects);

/** In the order of a person: site-2 comes before site-10. @returns {Project[]} */
function readProjects() {
  const lines = (byId("project-data").textContent ?? "").trim().split("\n");
  /** @type {Entry[]} */
  const entries = lines.map((line) => JSON.parse(line));
  return entries
    .map(([, page, about, values]) => ({ page, ...about, values }))
    .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
}

/** @param {Project} project @param {string[]} palette */
function projectCard({ name, page, values, pictures }, palette) {
  const stripes = palette.map((color) => {
    const stripe = document.createElement("i");
    stripe.style.backgroundColor = color;
    return stripe;
  });
  const facts = `${counted(values[0].filter((value) => value[2] !== 0).length, "token")} \u00b7 ${counted(pictures.length, "icon")}`;
  const card = stamp("project", { name, facts });
  slot(card, "stripes").append(...stripes);
  card.setAttribute("href", themed(page, themes[shownTheme()].name));
  return card;
}

/** A page, with a link for each project that has it. @param {string} name */
function pageRow(name) {
  const file = `${name.split("/").map(encodeURIComponent).join("/")}.html`;
  const links = projects
    .filter((project) => project.pages?.includes(name))
    .map((project) => {
      const link = stamp("page-link", { project: project.name });
      link.setAttribute("href", project.page.replace(/[^/]+$/, file));
      link.setAttribute("aria-label", `${name} in ${project.name}`);
      return link;
    });
  return stamp("page", { name, links });
}

function listPages() {
  const names = [...new Set(projects.flatMap((project) => project.pages ?? []))];
  names.sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  byId("pages").hidden = names.length === 0;
  byId("page-list").append(...names.map(pageRow));
}

/** A value that at least two projects and no fewer than half share recedes. @param {Difference} row */
function differenceRow([name, values]) {
  const cells = values.map((value) => {
    const cell = stamp("cell", { value: value ?? "none" });
    const sharers = values.filter((other) => other === value).length;
    cell.classList.toggle("usual", value === undefined || sharers >= Math.max(2, values.length / 2));
    if (value && CSS.supports("color", value)) slot(cell, "chip").style.color = value;
    else slot(cell, "chip").remove();
    return cell;
  });
  const row = stamp("row", { name });
  row.append(...cells);
  return row;
}

function compare() {
  const scopes = projects.map((project) => scopeOf(project, themes[shownTheme()].name));
  const rows = differences(scopes);
  const cards = projects.map((project, i) => projectCard(project, paletteOf(scopes[i], rows)));
  const all = [...rows, ...differences(projects.map(picturesOf))];
  const list = byId("difference-list");
  document.documentElement.style.colorScheme = schemeOf(themes, shownTheme());
  showLineup(themes, shownTheme());
  byId("projects").replaceChildren(...cards);
  byId("differences").hidden = projects.length < 2;
  byId("table").hidden = all.length === 0;
  byId("summary").textContent = all.length
    ? `${counted(all.length, "difference")} in tokens and icon names. What most projects share is grey.`
    : "The projects have the same tokens and icon names.";
  paginate(list, all, 100, (row) => list.appendChild(differenceRow(row)));
}

/** The title and the logo that most projects have stand for the kit. */
function showHeading() {
  /** @param {"title" | "logo"} key */
  const usual = (key) => {
    const sharers = (/** @type {Project} */ one) => projects.filter((other) => other[key] === one[key]).length;
    return projects.find((project) => sharers(project) > projects.length / 2);
  };
  const count = counted(projects.length, "project");
  const title = usual("title")?.title;
  const branded = usual("logo");
  byId("title").textContent = title ?? count;
  if (title) [document.title, byId("eyebrow").textContent] = [title, count];
  showLogo(branded?.logo && branded.page.replace(/[^/]+$/, branded.logo));
}

showHeading();
byId("columns").append(...projects.map(({ name }) => stamp("column", { name })));
listPages();
compare();
