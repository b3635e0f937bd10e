// Where the benchmark's inputs come from.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const bench = path.dirname(fileURLToPath(import.meta.url));
export const repository = path.dirname(bench);

/** @param {string} folder a path inside an npm package */
export function installed(folder) {
  const found = path.join(bench, 'node_modules', folder);
  if (!fs.existsSync(found)) throw new Error(`${folder} is missing: run "npm install --ignore-scripts" in bench/`);
  return found;
}

/**
 * @param {string} workload a kind that workloads.mjs writes
 * @param {string} folder
 * @param {number[]} numbers its other arguments
 */
export function generated(workload, folder, ...numbers) {
  execFileSync(process.execPath, [path.join(bench, 'workloads.mjs'), workload, folder, ...numbers.map(String)]);
  return folder;
}

/**
 * Copies files from all over a package's folder, since neighbours by name look alike.
 * @param {string} source a path inside an npm package
 * @param {string} folder
 * @param {number} count
 */
export function sampled(source, folder, count) {
  const from = installed(source);
  const names = fs.readdirSync(from).sort();
  for (let i = 0; i < count; i++) {
    const name = names[Math.floor((i * names.length) / count)];
    fs.copyFileSync(path.join(from, name), path.join(folder, name));
  }
  return folder;
}

/**
 * BEM's starter project with its packages, among them ENB, and the settings of docs/pages.md.
 * @param {string} folder
 */
export function projectStub(folder) {
  const run = (/** @type {string} */ program, /** @type {string[]} */ ...args) => execFileSync(program, args, { cwd: folder });
  run('git', 'clone', '--quiet', 'https://github.com/bem/project-stub.git', '.');
  run('git', 'checkout', '--quiet', 'c94c969387579aad0b014cc77ee3cda1e7c90640');
  run('npm', 'install', '--ignore-scripts', '--loglevel', 'error');
  const settings = fs.readFileSync(path.join(repository, 'docs/pages.md'), 'utf8').match(/```yaml\n(# kitsmith\.yaml\n[^`]*)```/);
  if (!settings) throw new Error('docs/pages.md shows no kitsmith.yaml');
  fs.writeFileSync(path.join(folder, 'kitsmith.yaml'), settings[1]);
  return folder;
}

/** @type {string | undefined} */
let npmProject;

/** The command of the npm packages in target/npm, which are installed at the first call. */
export function npmCommand() {
  if (!npmProject) {
    const folder = path.join(repository, 'target', 'npm');
    const ours = new RegExp(`^kitsmith(-${process.platform}-${process.arch})?-\\d.*\\.tgz$`);
    const tarballs = (fs.existsSync(folder) ? fs.readdirSync(folder) : []).filter((name) => ours.test(name));
    if (tarballs.length !== 2) throw new Error('target/npm must hold one pair of packages: run "mvn -Pdist -Dquick -DskipTests package"');
    const project = scratch('npm');
    fs.writeFileSync(path.join(project, 'package.json'), '{}');
    const flags = ['--offline', '--no-audit', '--no-fund', '--cache', scratch('npm-cache')];
    execFileSync('npm', ['install', ...flags, ...tarballs.map((name) => path.join(folder, name))], { cwd: project });
    npmProject = project;
  }
  return [process.execPath, path.join(npmProject, 'node_modules/kitsmith/bin/kitsmith.cjs')];
}

/**
 * An empty folder under bench/work.
 * @param {string[]} names
 */
export function scratch(...names) {
  const folder = path.join(bench, 'work', ...names);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  return folder;
}
