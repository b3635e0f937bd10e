// The jobs that run.mjs measures. A new job is a new entry in `jobs`.
import { generated, installed, projectStub, repository } from './inputs.mjs';

/**
 * @typedef {object} Job
 * @property {string} name
 * @property {string} title
 * @property {(scratch: string) => string} prepare gives the input's path; may write into the empty folder `scratch`
 * @property {(input: string, out: string) => string[]} kitsmith the arguments of bin/kitsmith
 * @property {Peer} [peer] the tool to compare with
 * @property {Job} [baseline] the job of our own to compare with instead
 * @property {Output[]} outputs what every run of either side must write
 * @property {boolean} [keepsOutput] whether a run finds the output of the one before
 * @property {boolean} [firstRun] whether each run is of the npm packages, with an empty cache folder
 * @property {boolean} [optional] whether it runs only when it is named, as its peer is not the fastest
 * @property {Edit} [edit] is made before each run. Under --watch, what is timed is the edit and not a whole process
 *
 * @typedef {object} Peer is measured once for all jobs that hold the same object, so those must have the same input
 * @property {string} name
 * @property {string} job its name in peers.mjs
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

const nodePipeline = { name: 'Style Dictionary, Dart Sass and spritesmith', job: 'portal' };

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
  peer: nodePipeline,
  outputs: ['site-0/styles.css', 'site-12/styles.windows.css']
    .map((file) => ({ file, holds: [/\.block-\d+__part-\d/g, 1200] })),
});

/** @type {Job} */
const sprite = {
  name: 'sprite',
  title: 'a sprite of 1,000 icons',
  prepare: () => installed('famfamfam-silk/dist/png'),
  kitsmith: (input, out) => ['sprite', input, '--out', out, '--no-cache'],
  peer: { name: 'sharp with bin-pack', job: 'sharp' },
  outputs: [{ file: 'icons.png' }, { file: 'icons.css', holds: [/\.icon_name_[\w-]+/g, 1000] }],
};

/** @type {Job} */
const font = {
  name: 'font',
  title: 'a font of 2,078 icons',
  prepare: () => installed('bootstrap-icons/icons'),
  kitsmith: (input, out) => ['sprite', input, '--out', out, '--symbols', 'false', '--no-cache'],
  peer: { name: '@atlowchemi/webfont-generator', job: 'webfont-generator' },
  outputs: [{ file: 'icons.css', holds: [/content: ["']\\[0-9a-f]+["']/g, 2078] }],
};

/** @type {Edit} The block reads the accent, so its rules differ in each of the 13 projects. */
const blockEdit = {
  file: 'blocks/block-0/block-0.scss',
  change: (text, colour) => text.replace(/display: flex;.*/, `display: flex; outline-color: ${colour};`),
  output: 'site-12/styles.windows.css',
};

const tenThousandTokens = tokens('tokens', 10_000);
const cleanPortal = portal('portal', '13 projects, 200 blocks, 26 stylesheets', '--no-cache');

/** @type {Job[]} */
export const jobs = [
  tenThousandTokens,
  { ...tenThousandTokens, name: 'tokens-first', title: 'the same, a first run from npm', firstRun: true },
  tokens('tokens-100k', 100_000),
  sprite,
  { ...sprite, name: 'sprite-spritesmith', peer: { name: 'spritesmith', job: 'spritesmith' }, optional: true },
  font,
  { ...font, name: 'font-fantasticon', peer: { name: 'fantasticon', job: 'fantasticon' }, optional: true },
  cleanPortal,
  { ...portal('portal-first', 'the portal, a first run from npm'), firstRun: true },
  { ...portal('cached', 'the portal, nothing changed'), keepsOutput: true },
  { ...portal('edited', 'the portal, a new process after one block is edited'), keepsOutput: true, edit: blockEdit, peer: undefined, baseline: cleanPortal },
  { ...portal('watch-block', 'the portal, one block edited', '--watch', '--json'), edit: blockEdit },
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
