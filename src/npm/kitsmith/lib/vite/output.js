import { readFileSync } from 'node:fs';
import { join, sep } from 'node:path';

/**
 * @typedef {object} Token
 * @property {string} path such as `color.on-accent`
 * @property {string} identifier such as `colorOnAccent`
 * @property {string} property such as `--color-on-accent`
 * @property {string} comment a JSDoc comment and its line break, or nothing
 */

/** What one build wrote for a project. The compiler's `BundlerEmitter` writes the files in `bundler/`. */
export class Output {
  #folder;
  /** @type {Map<string, {file: string, integrity: string}>} */
  #manifest;

  /** @param {string} folder */
  constructor(folder) {
    const read = (/** @type {string} */ name) => JSON.parse(readFileSync(join(folder, name), 'utf8'));
    this.#folder = folder;
    this.#manifest = new Map(Object.entries(read('manifest.json')));
    const index = read('bundler/index.json');
    /** @type {Token[]} */
    this.tokens = index.tokens;
    /** @type {string[]} The icons that have a symbol. */
    this.icons = index.icons;
    this.sprite = this.file('glyphs.svg');
    /** Sets every custom property, if the main stylesheet does not. */
    this.properties = this.file('bundler/properties.css');
    /** The hash of each stylesheet, by its name. */
    this.stylesheets = new Map([...this.#manifest].flatMap(([name, { integrity }]) => (name.endsWith('.css') ? [[name, integrity]] : [])));
  }

  /** @param {string} name as the manifest lists it */
  file(name) {
    const entry = this.#manifest.get(name);
    return entry && withSlashes(join(this.#folder, entry.file));
  }
}

/** @param {string} path is spelled as Vite spells paths on every system */
export function withSlashes(path) {
  return path.replaceAll(sep, '/');
}
