// The jobs that run.mjs measures. A new job is a new entry in `jobs`.
import { generated, installed, projectStub, repository } from './inputs.mjs';

/**
 * @typedef {object} Job
 * @property {string} name
 * @property {string} title
 * @property {(scratch: string) => string} prepare gives the input's path; may write into the empty folder `scratch`
 * @property {(input: string, out: string) => string[]} kitsmith the arguments of bin/kitsmith
 * @property {{name: string, job: string}} [peer] the tool to compare with, and its job in peers.mjs
 * @property {Output[]} outputs what every run of either side must write
 * @property {boolean} [keepsOutput] whether a run finds the output of the one before
 * @property {Edit} [edit] what is timed is this edit under --watch, and not a whole process
 *
 * @typedef {object} Output
 * @property {string} file
 * @property {[pattern: RegExp, count: number]} [holds] a global pattern, and how many different matches the file has
 *
 * @typedef {object} Edit
 * @property {string} file
 * @property {(text: string, colour: string) => string} change gives the file's text with a new colour in it
 * @property {string} output a file in which that colour must then be
 */

/**
 * @param {string} name
 * @param {number} count
 * @returns {Job}
 */
const tokens = (name, count) => ({
  name,
  title: `${count.toLocaleString('en')} DTCG tokens to CSS`,
  prepare: (scratch) => `${generated('tokens', scratch, count)}/tokens.json`,
  kitsmith: (input, out) => ['tokens', input, '--output', `${out}/tokens.css`],
  peer: { name: 'Style Dictionary', job: 'tokens' },
  outputs: [{ file: 'tokens.css', holds: [/--group-\d+-t-\d+:/g, count] }],
});

/**
 * @param {string} name
 * @param {string} title
 * @param {string[]} flags
 * @returns {Job}
 */
const portal = (name, title, ...flags) => ({
  name,
  title,
  prepare: (scratch) => generated('portal', scratch),
  kitsmith: (input, out) => ['build', input, '--out', out, ...flags],
  peer: { name: 'Style Dictionary, Dart Sass and spritesmith', job: 'portal' },
  outputs: ['site-0/styles.css', 'site-12/styles.windows.css']
    .map((file) => ({ file, holds: [/\.block-\d+__part-\d/g, 1200] })),
});

/** @type {Job[]} */
export const jobs = [
  tokens('tokens', 10_000),
  tokens('tokens-100k', 100_000),
  {
    name: 'sprite',
    title: 'a sprite of 1,000 icons',
    prepare: () => installed('famfamfam-silk/dist/png'),
    kitsmith: (input, out) => ['sprite', input, '--out', out],
    peer: { name: 'spritesmith', job: 'sprite' },
    outputs: [{ file: 'icons.png' }, { file: 'icons.css', holds: [/\.icon_name_[\w-]+/g, 1000] }],
  },
  {
    name: 'font',
    title: 'a font of 2,078 icons',
    prepare: () => installed('bootstrap-icons/icons'),
    kitsmith: (input, out) => ['sprite', input, '--out', out],
    peer: { name: 'fantasticon', job: 'font' },
    outputs: [{ file: 'icons.css', holds: [/content: "\\[0-9a-f]+"/g, 2078] }],
  },
  portal('portal', '13 projects, 200 blocks, 26 stylesheets', '--no-cache'),
  { ...portal('cached', 'the portal, nothing changed'), keepsOutput: true },
  {
    ...portal('watch-block', 'the portal, one block edited', '--watch', '--json'),
    edit: {
      // It reads the accent, so its rules differ in each of the 13 projects.
      file: 'blocks/block-0/block-0.scss',
      change: (text, colour) => text.replace(/display: flex;.*/, `display: flex; outline-color: ${colour};`),
      output: 'site-12/styles.windows.css',
    },
  },
  {
    ...portal('watch-accent', "the portal, one project's accent edited", '--watch', '--json'),
    edit: {
      file: 'projects/site-5/tokens/colors.json',
      change: (text, colour) => text.replace(/#\w{6}/, colour),
      output: 'site-5/styles.windows.css',
    },
  },
  {
    name: 'stub',
    title: "BEM's project-stub",
    prepare: projectStub,
    kitsmith: (input, out) => ['build', input, '--out', out, '--no-cache'],
    peer: { name: 'ENB', job: 'enb' },
    outputs: [
      { file: 'default/index/index.html', holds: [/class="button button_theme_islands button_size_\w+/g, 4] },
      { file: 'default/index/index.min.css', holds: [/\.button_theme_islands\.button_size_\w+/g, 4] },
      { file: 'default/index/index.min.js', holds: [/(?<=modules\.define\(\s*')(i-bem-dom|button|select)'/g, 3] },
    ],
  },
  {
    name: 'sample',
    title: 'the sample kit',
    prepare: () => repository,
    kitsmith: (input, out) => ['build', input, '--out', out, '--no-cache'],
    outputs: ['auto', 'health', 'news', 'recipes'].flatMap((project) =>
      ['styles.css', 'styles.windows.css', 'theme.dark.css', 'icons.png', 'icons@2x.png']
        .map((file) => ({ file: `${project}/${file}` }))),
  },
];
