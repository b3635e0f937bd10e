// Finds the JDK to cut a runtime from, and the one whose tools do the cutting.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/**
 * @typedef {object} Jdk
 * @property {string} home
 * @property {string} version such as 25.0.3
 * @property {number} feature such as 25
 * @property {string} platform as Node names it, such as win32-x64
 */

export const thisPlatform = `${process.platform}-${process.arch}`;

/** @type {Record<string, string>} */
const nodeNames = { Linux: 'linux', Darwin: 'darwin', Windows: 'win32', amd64: 'x64', x86_64: 'x64', aarch64: 'arm64' };

/**
 * @param {string} home
 * @returns {Jdk | undefined} nothing for a folder that jlink cannot make a runtime of
 */
function readJdk(home) {
  const has = (/** @type {string} */ file) => fs.existsSync(path.join(home, file));
  if (!has('release') || !(has('bin/jlink') || has('bin/jlink.exe'))) return undefined;
  const release = fs.readFileSync(path.join(home, 'release'), 'utf8');
  const field = (/** @type {string} */ name) => release.match(new RegExp(`^${name}="(.*)"`, 'm'))?.[1] ?? '';
  const version = field('JAVA_VERSION');
  const feature = parseInt(version);
  // From 24 on, jlink can take the modules from its own installation.
  if (!(feature >= 24 || (feature >= 17 && has('jmods')))) return undefined;
  const platform = [field('OS_NAME'), field('OS_ARCH')].map((name) => nodeNames[name] ?? name).join('-');
  return { home, version, feature, platform };
}

/**
 * The JDKs in the usual places that run on this machine, newest first.
 *
 * @param {string[]} homes more places to look in
 */
function installedJdks(homes) {
  const parents = ['/usr/lib/jvm', '/Library/Java/JavaVirtualMachines', 'C:/Program Files/Eclipse Adoptium', 'C:/Program Files/Java'];
  parents.push(path.join(os.homedir(), '.sdkman/candidates/java'), path.join(os.homedir(), '.jdks'));
  const found = parents
    .filter((parent) => fs.existsSync(parent))
    .flatMap((parent) => fs.readdirSync(parent).map((name) => path.join(parent, name)))
    .flatMap((home) => [home, path.join(home, 'Contents/Home')]);
  return [...homes, ...found]
    .flatMap((home) => readJdk(home) ?? [])
    .filter((jdk) => jdk.platform === thisPlatform)
    .sort((a, b) => b.feature - a.feature);
}

/**
 * @param {string} wanted the folder of the JDK to cut the runtime from, or '' for the newest
 * @param {string} javaHome the JDK that runs Maven
 * @returns {{target: Jdk, tools: Jdk}} jlink reads only the modules of its own feature release
 */
export function chooseJdks(wanted, javaHome) {
  const installed = installedJdks([javaHome]);
  const target = wanted ? readJdk(path.resolve(wanted)) : installed[0];
  if (!target) throw new Error(`found no JDK 17 or later with jlink and its modules in ${wanted || 'the usual places'}; set -Ddist.jdk`);
  if (target.platform === thisPlatform) return { target, tools: target };
  if (!fs.existsSync(path.join(target.home, 'jmods'))) throw new Error(`${wanted} is for ${target.platform}, so it needs a jmods folder`);
  const tools = installed.find((jdk) => jdk.feature === target.feature);
  if (!tools) throw new Error(`${wanted} can be linked only by a JDK ${target.feature} for this machine; set JAVA_HOME to one`);
  return { target, tools };
}
