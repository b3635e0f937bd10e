// What ten times the input costs.
import { generated, sampled, scratch } from './inputs.mjs';
import { launcher, measure, median } from './measure.mjs';

/** @typedef {{what: string, count: number, args: (folder: string, count: number) => string[]}} Scale */

/** @type {Scale[]} */
const scales = [
  { what: 'tokens', count: 10_000, args: (folder, count) => ['build', tokenKit(folder, count), '--no-cache'] },
  { what: 'blocks', count: 100, args: (folder, count) => ['build', generated('portal', folder, count), '--no-cache'] },
  { what: 'projects', count: 13, args: (folder, count) => ['build', generated('portal', folder, 200, 1, count), '--no-cache'] },
  { what: 'PNG icons', count: 100, args: (folder, count) => ['sprite', sampled('famfamfam-silk/dist/png', folder, count)] },
  { what: 'SVG icons', count: 200, args: (folder, count) => ['sprite', sampled('bootstrap-icons/icons', folder, count)] },
];

export const head = ['Ten times the', 'Count', 'Time, s', 'Factor', 'Peak memory, MB', 'Factor'];

/**
 * @param {string} folder
 * @param {number} count
 */
function tokenKit(folder, count) {
  generated('tokens', `${folder}/tokens`, count);
  return folder;
}

/**
 * @param {number} runs
 * @returns {string[][]} a row for each kind of input
 */
export function scaling(runs) {
  return scales.map(({ what, count, args }) => {
    const counts = [count, 10 * count];
    const [small, large] = counts.map((size) => {
      const command = [launcher, ...args(scratch('scaling', 'input'), size), '--out'];
      return median(Array.from({ length: runs }, () => measure([...command, scratch('scaling', 'out')])));
    });
    return [
      what,
      counts.map((size) => size.toLocaleString('en')).join(' to '),
      `${small.seconds.toFixed(2)} to ${large.seconds.toFixed(2)}`,
      `**${(large.seconds / small.seconds).toFixed(1)}**`,
      `${(small.memory / 1e6).toFixed(0)} to ${(large.memory / 1e6).toFixed(0)}`,
      `**${(large.memory / small.memory).toFixed(1)}**`,
    ];
  });
}
