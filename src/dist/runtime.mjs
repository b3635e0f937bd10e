// Makes a Java runtime that holds Kitsmith, one platform's native programs and trained class data.
//
// Java rejects class data once the date of a jar on its class path has changed, and npm resets all
// dates. Of the runtime's own modules it checks only the size, so Kitsmith is linked in as one.
import fs from 'node:fs';
import path from 'node:path';
import { thisPlatform } from './jdks.mjs';
import { run, runTool } from './programs.mjs';

/** @import { Jdk } from './jdks.mjs' */

/** Also in LinkedRuntime.java and the launchers. */
const MODULE = 'dev.kitsmith.linked';

const DART_SASS = 'de/larsgrefer/sass/embedded/bundled';

/**
 * Where the jar keeps each platform's native programs.
 *
 * @type {Record<string, {dartSass: string, libsass: string, brotli: string}>}
 */
export const platforms = {
  'darwin-arm64': { dartSass: 'dart-sass-macos-arm64.tar.gz', libsass: 'darwin-aarch64', brotli: 'lib/osx-aarch64' },
  'darwin-x64': { dartSass: 'dart-sass-macos-x64.tar.gz', libsass: 'darwin-x86_64', brotli: 'lib/osx-x86_64' },
  'linux-arm64': { dartSass: 'dart-sass-linux-arm64.tar.gz', libsass: 'linux-aarch64', brotli: 'lib/linux-aarch64' },
  'linux-x64': { dartSass: 'dart-sass-linux-x64.tar.gz', libsass: 'linux-x64', brotli: 'lib/linux-x86_64' },
  'win32-x64': { dartSass: 'dart-sass-windows-x64.zip', libsass: 'windows-x64', brotli: 'lib/windows-x86_64' },
};

/** Kitsmith takes only geometry and colour profiles from java.desktop, and nothing from java.xml, which that requires. */
const UNUSED_PACKAGES = /^\/java\.xml\/|^\/java\.desktop\/(javax|com\/sun|java\/beans\/beancontext|sun\/(swing|print|font|awt\/(X11|im|shell)))\//;
const UNUSED_FILES = [
  'regex:/java.desktop/.*/(lib)?(awt_xawt|fontmanager|freetype|javajpeg|jawt|jsound|mlib_image|splashscreen)[.][^/]*',
  'regex:/java.base/.*/keytool[^/]*',
];

/**
 * Unpacks the jar into `classes`, and its native programs into `natives`.
 *
 * @param {Jdk} tools
 * @param {string} jar
 * @param {{classes: string, natives: string}} folders
 */
export async function splitJar(tools, jar, { classes, natives }) {
  fs.mkdirSync(classes, { recursive: true });
  await runTool(tools, 'jar', ['-xf', jar], classes);
  const libsass = fs.readdirSync(classes).filter((name) => /^(darwin|linux|windows)-/.test(name));
  fs.mkdirSync(natives);
  for (const folder of [DART_SASS, 'lib', ...libsass]) {
    fs.renameSync(path.join(classes, folder), path.join(natives, path.basename(folder)));
  }
}

/**
 * @param {{target: Jdk, tools: Jdk}} jdks
 * @param {string} version Kitsmith's
 * @param {{classes: string, natives: string, work: string, runtime: string}} folders
 * @returns {Promise<string>} what class data the runtime has
 */
export async function makeRuntime({ target, tools }, version, { classes, natives, work, runtime }) {
  const { dartSass, libsass, brotli } = platforms[target.platform];
  const module = path.join(work, 'module');
  fs.cpSync(classes, module, { recursive: true });
  for (const folder of [libsass, brotli]) fs.cpSync(path.join(natives, folder), path.join(module, folder), { recursive: true });
  const declaration = 'src/dist/module-info.java';
  await runTool(tools, 'javac', ['--module-version', version, '--patch-module', `${MODULE}=${module}`, '-d', module, declaration]);
  await link(target, tools, module, runtime);
  await addDartSass(tools, path.join(natives, path.basename(DART_SASS), dartSass), runtime);
  if (target.platform !== thisPlatform) return `no class data, which only ${target.platform} can make`;
  return addClassData(target, runtime, work);
}

/**
 * @param {Jdk} target
 * @param {Jdk} tools
 * @param {string} module
 * @param {string} runtime
 */
async function link(target, tools, module, runtime) {
  const modulePath = target === tools ? [module] : [module, path.join(target.home, 'jmods')];
  // Java's own log would go to stdout, among the results.
  const options = ['-Xlog:disable', '-XX:-UsePerfData', `--enable-native-access=${MODULE}`];
  const unused = path.join(module, '../unused-resources.txt');
  fs.writeFileSync(unused, (await unusedResources(target, tools)).join('\n'));
  await runTool(tools, 'jlink', [
    ...['--module-path', modulePath.join(path.delimiter), '--add-modules', MODULE, '--output', runtime],
    ...['--strip-java-debug-attributes', '--no-header-files', '--no-man-pages'],
    `--exclude-resources=@${unused}`,
    `--exclude-files=${UNUSED_FILES.join(',')}`,
    `--add-options=${options.join(' ')}`,
  ]);
}

/**
 * Patterns for the contents of the unused packages. Each keeps one file, since jlink checks that a
 * module still has all its packages.
 *
 * @param {Jdk} target
 * @param {Jdk} tools
 */
async function unusedResources(target, tools) {
  const listing = await runTool(tools, 'jimage', ['list', path.join(target.home, 'lib/modules')]);
  /** @type {Map<string, string>} */
  const kept = new Map();
  for (const section of listing.split('Module: ').slice(1)) {
    const [module, ...names] = section.trim().split(/\s+/);
    for (const name of names) {
      const { dir, base } = path.posix.parse(`/${module}/${name}`);
      if (name.includes('/') && UNUSED_PACKAGES.test(`${dir}/`) && !kept.get(dir)?.endsWith('.class')) kept.set(dir, base);
    }
  }
  return [...kept].map(([folder, name]) => `regex:\\Q${folder}\\E/(?!\\Q${name}\\E$)[^/]*`);
}

/**
 * Dart Sass is installed ready to run, so that a first build need not unpack it.
 *
 * @param {Jdk} tools
 * @param {string} archive
 * @param {string} runtime
 */
async function addDartSass(tools, archive, runtime) {
  const folder = path.dirname(archive);
  if (archive.endsWith('.zip')) await runTool(tools, 'jar', ['-xf', archive], folder);
  else await run('tar', ['-xzf', path.basename(archive)], { cwd: folder });
  fs.renameSync(path.join(folder, 'dart-sass/src'), path.join(runtime, 'lib/dart-sass'));
}

/**
 * Saves the classes of a training run as the runtime's default archive, which needs no option.
 *
 * @param {Jdk} target
 * @param {string} runtime
 * @param {string} work
 */
async function addClassData(target, runtime, work) {
  const archive = path.join(runtime, process.platform === 'win32' ? 'bin' : 'lib', 'server/classes.jsa');
  const recording = path.join(work, 'recording');
  const env = { ...process.env, KITSMITH_CACHE: path.join(work, 'cache') };
  const java = (/** @type {string[]} */ ...args) =>
    run(path.join(runtime, 'bin/java'), ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', ...args], { env });
  const training = ['-m', `${MODULE}/dev.kitsmith.internal.cli.Training`, path.join(work, 'kit')];
  if (target.feature < 25) {
    await java(`-XX:DumpLoadedClassList=${recording}`, ...training);
    await java('-Xshare:dump', `-XX:SharedClassListFile=${recording}`, `-XX:SharedArchiveFile=${archive}`, ...training);
    return 'a class-data archive; JDK 25 would start faster';
  }
  // Cached machine code may need this machine's processor, and only the second compiler reads profiles.
  const portable = ['-XX:+UnlockDiagnosticVMOptions', '-XX:-AOTAdapterCaching', '-XX:-AOTRecordTraining', `-XX:AOTConfiguration=${recording}`];
  await java(...portable, '-XX:AOTMode=record', ...training);
  await java(...portable, '-XX:AOTMode=create', `-XX:AOTCache=${archive}`, ...training);
  fs.chmodSync(archive, 0o644);
  return 'an ahead-of-time cache';
}
