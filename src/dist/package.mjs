// Makes the npm tarballs and the self-contained archive from the jar. `mvn -Pdist package` runs it
// in the repository's top folder.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { chooseJdks } from './jdks.mjs';
import { run, runTool } from './programs.mjs';
import { makeRuntime, platforms, splitJar } from './runtime.mjs';

/** @import { Jdk } from './jdks.mjs' */

const work = path.resolve('target/dist');
const LICENCES = { LICENSE: 'LICENSE', NOTICE: 'NOTICE', licenses: 'src/dist/licenses' };

/**
 * Fills a folder under `work`.
 *
 * @param {string} name
 * @param {Record<string, string>} contents the source of each file or folder in it
 */
function assemble(name, contents) {
  const folder = path.join(work, name);
  for (const [to, from] of Object.entries(contents)) copy(from, path.join(folder, to));
  return folder;
}

/**
 * Follows links, which jlink makes among the licences and npm would leave out.
 *
 * @param {string} from
 * @param {string} to
 */
function copy(from, to) {
  if (fs.statSync(from).isDirectory()) {
    for (const name of fs.readdirSync(from)) copy(path.join(from, name), path.join(to, name));
  } else {
    fs.mkdirSync(path.dirname(to), { recursive: true });
    fs.copyFileSync(from, to);
    fs.chmodSync(to, fs.statSync(from).mode | 0o644);
  }
}

/**
 * @param {string} folder
 * @param {{name: string, version: string} & Record<string, unknown>} manifest
 */
async function npmPack(folder, manifest) {
  fs.writeFileSync(path.join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  fs.mkdirSync('target/npm', { recursive: true });
  // On Windows npm is a batch file, which only a shell can start.
  await run('npm pack --loglevel=error --pack-destination=../../npm', [], { cwd: folder, shell: true });
  return `target/npm/${manifest.name}-${manifest.version}.tgz`;
}

/**
 * The package `kitsmith`. Its jar, which has no native programs, is for the machine's own Java.
 *
 * @param {Jdk} tools
 * @param {string} version
 * @param {string} classes
 */
async function mainPackage(tools, version, classes) {
  const folder = assemble('kitsmith', {
    '.': 'src/npm/kitsmith',
    'lib/watcher.directives': 'bin/watcher.directives',
    schemas: 'src/main/resources/dev/kitsmith/internal/starter/schemas',
    types: 'src/dist/types',
    'README.md': 'README.md',
    ...LICENCES,
  });
  // Stored entries compress better together, in the tarball, and load sooner.
  await runTool(tools, 'jar', ['-c0Mf', path.join(folder, 'lib/kitsmith.jar'), '.'], classes);
  const manifest = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const runtimes = Object.fromEntries(Object.keys(platforms).map((platform) => [`kitsmith-${platform}`, version]));
  return npmPack(folder, { ...manifest, version, optionalDependencies: { ...runtimes, ...manifest.optionalDependencies } });
}

/**
 * @param {string} platform
 * @param {string} version
 * @param {string} runtime
 */
function platformPackage(platform, version, runtime) {
  const name = `kitsmith-${platform}`;
  const [os, cpu] = platform.split('-');
  return npmPack(assemble(name, { runtime, ...LICENCES }), {
    name,
    version,
    description: `Kitsmith and its Java runtime for ${platform}. Install the package kitsmith, which picks this one.`,
    license: 'Apache-2.0 AND GPL-2.0-only WITH Classpath-exception-2.0',
    os: [os],
    cpu: [cpu],
    libc: os === 'linux' ? ['glibc'] : undefined,
    // Yarn would otherwise keep it in a zip, from which nothing can be started.
    preferUnplugged: true,
  });
}

/**
 * @param {{target: Jdk, tools: Jdk}} jdks
 * @param {string} version
 * @param {string} runtime
 */
async function archive({ target, tools }, version, runtime) {
  const name = `kitsmith-${version}-${target.platform}`;
  assemble(name, { bin: 'bin', runtime, docs: 'docs', types: 'src/dist/types', 'README.md': 'README.md', ...LICENCES });
  if (target.platform.startsWith('win32')) {
    await runTool(tools, 'jar', ['-cMf', `../${name}.zip`, name], work);
    return `target/${name}.zip`;
  }
  await run('tar', ['-czf', `../${name}.tar.gz`, name], { cwd: work });
  return `target/${name}.tar.gz`;
}

async function main() {
  const text = /** @type {const} */ ({ type: 'string' });
  const { values } = parseArgs({ options: { version: text, jar: text, jdk: text, 'java-home': text } });
  const { version, jar, jdk = '', 'java-home': javaHome = '' } = values;
  if (!version || !jar) throw new Error('--version and --jar are needed');
  const jdks = chooseJdks(jdk, javaHome);
  const { target, tools } = jdks;
  if (!(target.platform in platforms)) throw new Error(`there is no package for ${target.platform}, only for ${Object.keys(platforms).join(', ')}`);

  fs.rmSync(work, { recursive: true, force: true });
  const [classes, natives, runtime] = ['classes', 'natives', 'runtime'].map((name) => path.join(work, name));
  await splitJar(tools, path.resolve(jar), { classes, natives });
  const [mainTarball, classData] = await Promise.all([
    mainPackage(tools, version, classes),
    makeRuntime(jdks, version, { classes, natives, work, runtime }),
  ]);
  console.log(`The ${target.platform} runtime is Java ${target.version} from ${target.home}, with ${classData}.`);
  const files = await Promise.all([platformPackage(target.platform, version, runtime), archive(jdks, version, runtime)]);
  for (const file of [mainTarball, ...files]) console.log(`${file}: ${(fs.statSync(file).size / 1e6).toFixed(1)} MB`);
}

try {
  await main();
} catch (error) {
  console.error(`Cannot package Kitsmith: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
