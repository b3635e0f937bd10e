// What ten times the input costs.
import fs from 'node:fs';
import { checkOutputs } from './compare.mjs';
import { generated, sampled, scratch } from './inputs.mjs';
import { launcher, measure, median } from './measure.mjs';

/**
 * @typedef {object} Scale
 * @property {string} name
 * @property {string} what
 * @property {number} count the smaller size
 * @property {(folder: string, count: number) => void} prepare writes the input into an empty folder
 * @property {(input: string, out: string) => string[]} kitsmith the arguments of bin/kitsmith
 * @property {[file: string, pattern: RegExp]} [counted] a file of the output, with a different match for each item
 * @property {string} [writes] a file that a run adds to the input, and that the next must not find
 */

/** @type {Scale['kitsmith']} */
const build = (input, out) => ['build', input, '--out', out, '--no-cache'];
/** @type {Scale['kitsmith']} */
const sprite = (input, out) => ['sprite', input, '--out', out, '--no-cache'];
/** @type {(workload: string) => Scale['prepare']} */
const kit = (workload) => (folder, count) => generated(workload, folder, count);
/** @type {(source: string) => Scale['prepare']} */
const icons = (source) => (folder, count) => sampled(source, folder, count);

/** @type {Scale[]} */
export const scales = [
  { name: 'scaling-tokens', what: 'tokens', count: 10_000, prepare: (folder, count) => generated('tokens', `${folder}/tokens`, count), kitsmith: build },
  { name: 'scaling-blocks', what: 'blocks', count: 100, prepare: kit('portal'), kitsmith: build },
  { name: 'scaling-projects', what: 'projects', count: 13, prepare: (folder, count) => generated('portal', folder, 200, 1, count), kitsmith: build },
  { name: 'scaling-png', what: 'PNG icons', count: 100, prepare: icons('famfamfam-silk/dist/png'), kitsmith: sprite },
  { name: 'scaling-svg', what: 'SVG icons', count: 200, prepare: icons('bootstrap-icons/icons'), kitsmith: sprite },
  {
    name: 'scaling-palettes',
    what: 'palettes',
    count: 20,
    prepare: kit('palettes'),
    kitsmith: build,
    counted: ['default/styles.css', /--color-tone-\d+-950:/g],
  },
  {
    name: 'scaling-fonts',
    what: 'web fonts',
    count: 10,
    prepare: kit('fonts'),
    kitsmith: build,
    counted: ['default/styles.css', /fonts\/face-\d+/g],
  },
  { name: 'scaling-lint', what: 'blocks, under `lint`', count: 50, prepare: kit('portal'), kitsmith: (input) => ['lint', input, '--no-cache'] },
  {
    name: 'scaling-migrate',
    what: 'tokens, under `migrate`',
    count: 1000,
    prepare: kit('migration'),
    kitsmith: (input) => ['migrate', input, '--tokens', `${input}/tokens`, '--against', `${input}/dist/tokens.css`],
    writes: 'kitsmith.yaml',
  },
  {
    name: 'scaling-examples',
    what: 'blocks with examples',
    count: 50,
    prepare: kit('examples'),
    kitsmith: build,
    counted: ['default/styleguide.html', /card-\d+ card-\d+_wide/g],
  },
  {
    name: 'scaling-templates',
    what: 'BEMHTML templates',
    count: 20,
    prepare: kit('templates'),
    kitsmith: build,
    counted: ['default/index.html', /card-\d+__title/g],
  },
];

export const head = ['Ten times the', 'Count', 'Time, s', 'Factor', 'Peak memory, MB', 'Factor'];

/**
 * @param {Scale} scale
 * @param {number} count
 * @param {number} runs
 */
async function costAt({ prepare, kitsmith, counted, writes }, count, runs) {
  const input = scratch('scaling', 'input');
  prepare(input, count);
  const costs = [];
  while (costs.length < runs) {
    const out = scratch('scaling', 'out');
    costs.push(await measure([launcher, ...kitsmith(input, out)]));
    if (counted) checkOutputs({ outputs: [{ file: counted[0], holds: [counted[1], count] }] }, out);
    if (writes) fs.rmSync(`${input}/${writes}`);
  }
  return median(costs);
}

/**
 * @param {Scale} scale
 * @param {number} runs
 * @returns {Promise<string[]>} the scale's row
 */
export async function compare(scale, runs) {
  const small = await costAt(scale, scale.count, runs);
  const large = await costAt(scale, 10 * scale.count, runs);
  return [
    scale.what,
    [scale.count, 10 * scale.count].map((size) => size.toLocaleString('en')).join(' to '),
    `${small.seconds.toFixed(2)} to ${large.seconds.toFixed(2)}`,
    `**${(large.seconds / small.seconds).toFixed(1)}**`,
    `${(small.memory / 1e6).toFixed(0)} to ${(large.memory / 1e6).toFixed(0)}`,
    `**${(large.memory / small.memory).toFixed(1)}**`,
  ];
}
