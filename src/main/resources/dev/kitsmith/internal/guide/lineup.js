import { byId, byName, offerChoice, recall, schemeOf, slot, stamp } from "./dom.js";
import { drawExample, dropRemovedExamples } from "./frame.js";

/** @import { Project } from "./compare.js" */
/** @import { Theme } from "./dom.js" */

/**
 * Sets up the section of the index that shows one example of one block in every project.
 * @param {Project[]} projects
 * @returns {(themes: Theme[], chosen: number) => void} draws it in one of the themes
 */
export function createLineup(projects) {
  const galleries = projects.map((project) => new Map(project.gallery?.blocks));
  const blocks = [...new Set(galleries.flatMap((gallery) => [...gallery.keys()]))].sort(byName);
  /** @param {string} name */
  const examplesOf = (name) => [...new Set(galleries.flatMap((gallery) => gallery.get(name)?.map(([each]) => each) ?? []))];
  let block = blocks.find((name) => name === recall("block")) ?? blocks.toSorted((a, b) => examplesOf(b).length - examplesOf(a).length)[0];
  let example = recall("example") ?? "";
  /** @type {Theme[]} */
  let themes = [];
  let theme = "";

  /** @param {Project} project @param {number} index */
  const figureOf = (project, index) => {
    const html = galleries[index].get(block)?.find(([name]) => name === example)?.[1];
    const note = html === undefined ? "does not have this example" : "";
    const figure = stamp("example", { name: project.name, note });
    slot(figure, "name").setAttribute("href", `${project.page}?${new URLSearchParams({ theme, block })}#blocks`);
    if (project.gallery && html !== undefined) {
      // A project without the theme looks as it always does.
      const own = themes.filter(({ name }) => project.themes.includes(name));
      const scheme = schemeOf(own, Math.max(0, own.findIndex(({ name }) => name === theme)));
      const look = { folder: project.page.replace(/[^/]+$/, ""), theme, scheme, variant: 0, width: 0 };
      drawExample(slot(figure, "frame"), `${block} in ${project.name}`, html, project.gallery, look);
    }
    return figure;
  };
  const draw = () => {
    byId("block-list").replaceChildren(...projects.map(figureOf));
    dropRemovedExamples();
  };
  const offerExamples = () => {
    const names = examplesOf(block);
    example = names.includes(example) ? example : names[0];
    offerChoice("example", names.map((name) => ({ name })), names.indexOf(example), (index) => {
      example = names[index];
      draw();
    });
  };

  if (blocks.length === 0) return () => {};
  byId("blocks").hidden = false;
  offerExamples();
  offerChoice("block", blocks.map((name) => ({ name })), blocks.indexOf(block), (index) => {
    block = blocks[index];
    offerExamples();
    draw();
  });
  byId("block").hidden = false;
  return (all, chosen) => {
    [themes, theme] = [all, all[chosen].name];
    draw();
  };
}
