// The jobs that run.mjs measures. A new job is a new entry in `jobs`.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const bench = path.dirname(fileURLToPath(import.meta.url));
export const repository = path.dirname(bench);

/**
 * @typedef {object} Job
 * @property {string} name
 * @property {string} title
 * @property {(scratch: string) => string} prepare gives the input's path; may write into the empty folder `scratch`
 * @property {(input: string, out: string) => string[]} kitsmith the arguments of bin/kitsmith
 * @property {{name: string, job: string}} [peer] the tool to compare with, and its job in peers.mjs
 * @property {Output[]} outputs what every run of either side must write
 *
 * @typedef {object} Output
 * @property {string} file
 * @property {[pattern: RegExp, count: number]} [holds] a global pattern, and how many different matches the file has
 */

/** @type {Job[]} */
export const jobs = [
  {
    name: 'sprite',
    title: '1,000 silk icons',
    prepare: () => installed('famfamfam-silk/dist/png'),
    kitsmith: (input, out) => ['sprite', input, '--out', out],
    peer: { name: 'spritesmith', job: 'sprite' },
    outputs: [{ file: 'icons.png' }, { file: 'icons.css', holds: [/\.icon_name_[\w-]+/g, 1000] }],
  },
  {
    name: 'font',
    title: '2,078 Bootstrap icons',
    prepare: () => installed('bootstrap-icons/icons'),
    kitsmith: (input, out) => ['sprite', input, '--out', out],
    peer: { name: 'fantasticon', job: 'font' },
    outputs: [{ file: 'icons.css', holds: [/content: "\\[0-9a-f]+"/g, 2078] }],
  },
  {
    name: 'portal',
    title: '13 projects, 200 blocks, 26 stylesheets',
    prepare: (scratch) => generated('portal', scratch),
    kitsmith: (input, out) => ['build', input, '--out', out],
    peer: { name: 'Style Dictionary, Dart Sass and spritesmith', job: 'portal' },
    outputs: ['site-0/styles.css', 'site-12/styles.windows.css']
      .map((file) => ({ file, holds: [/\.block-\d+__part-\d/g, 1200] })),
  },
  {
    name: 'sample',
    title: 'the sample kit',
    prepare: () => repository,
    kitsmith: (input, out) => ['build', input, '--out', out],
    outputs: ['auto', 'health', 'news', 'recipes'].flatMap((project) =>
      ['styles.css', 'styles.windows.css', 'theme.dark.css', 'icons.png', 'icons@2x.png']
        .map((file) => ({ file: `${project}/${file}` }))),
  },
];

/** @param {string} folder a path inside an npm package */
function installed(folder) {
  const found = path.join(bench, 'node_modules', folder);
  if (!fs.existsSync(found)) throw new Error(`${folder} is missing: run "npm install --ignore-scripts" in bench/`);
  return found;
}

/**
 * @param {string} workload a kind that workloads.mjs writes
 * @param {string} folder
 * @param {string[]} size
 */
function generated(workload, folder, ...size) {
  execFileSync(process.execPath, [path.join(bench, 'workloads.mjs'), workload, folder, ...size]);
  return folder;
}
