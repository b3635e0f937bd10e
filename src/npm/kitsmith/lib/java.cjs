// Finds the Java that runs Kitsmith. The command loads only this file, and both are CommonJS
// because Node starts sooner without its loader of ES modules.
const fs = require('node:fs');
const path = require('node:path');

const { env, platform, arch } = process;
const JAVA = platform === 'win32' ? 'java.exe' : 'java';
const MAIN = 'dev.kitsmith.internal.cli.Main';

const GLIBC_LOADERS = ['/lib64/ld-linux-x86-64.so.2', '/lib/ld-linux-aarch64.so.1', '/lib/ld-linux-armhf.so.3', '/lib/ld-linux-riscv64-lp64d.so.1'];

/** Our Linux runtimes need glibc, and an older npm installs them on Alpine too. */
const isMusl = platform === 'linux' && !GLIBC_LOADERS.some(fs.existsSync);

/**
 * The command that runs Kitsmith: `spawn(file, args, {env})`.
 * `KITSMITH_COMMAND` names a program to run in its place.
 *
 * @param {string[]} words Kitsmith's own arguments
 * @param {string[]} [options] more options for Java
 * @returns {{file: string, args: string[], env: NodeJS.ProcessEnv}}
 * @throws {Error} if there is no Java
 */
function javaCommand(words, options = []) {
  if (env.KITSMITH_COMMAND) return { file: env.KITSMITH_COMMAND, args: words, env };
  const { file, program } = ownRuntime() ?? machinesJava();
  const usersOptions = env.KITSMITH_OPTS?.split(/\s+/).filter(Boolean) ?? [];
  return { file, args: [...startupOptions(words), ...options, ...usersOptions, ...program, ...words], env: withUtf8Locale() };
}

function ownRuntime() {
  const folder = isMusl ? undefined : packageFolder(`kitsmith-${platform}-${arch}`);
  if (!folder) return undefined;
  const [ours, its] = [path.dirname(__dirname), folder].map((each) => JSON.parse(readText(path.join(each, 'package.json'))).version);
  if (ours !== its) throw new Error(`kitsmith is ${ours}, but kitsmith-${platform}-${arch} is ${its}; install the same version of both`);
  return { file: path.join(folder, 'runtime', 'bin', JAVA), program: ['-m', `dev.kitsmith.linked/${MAIN}`] };
}

/** The jar has no native programs, so Dart Sass comes from its makers' own package. */
function machinesJava() {
  const folders = env.JAVA_HOME ? [path.join(env.JAVA_HOME, 'bin')] : (env.PATH ?? '').split(path.delimiter);
  const file = folders.map((folder) => path.resolve(folder, JAVA)).find(fs.existsSync);
  if (!file) throw noJava(env.JAVA_HOME ? `JAVA_HOME is ${env.JAVA_HOME}, which has no bin/${JAVA}` : 'no Java is on the PATH or in JAVA_HOME');
  const version = javaVersion(file);
  if (!version) throw noJava(`${file} does not run`);
  if (parseInt(version) < 17) throw noJava(`${file} is Java ${version}`);
  const sassName = `sass-embedded-${platform}${isMusl ? '-musl' : ''}-${arch}`;
  const sass = packageFolder(sassName, packageFolder('sass-embedded') ?? __dirname);
  const sassOptions = sass ? [`-Dkitsmith.dart-sass=${path.join(sass, 'dart-sass', 'src')}`] : [];
  return { file, program: [...sassOptions, '-jar', path.join(__dirname, 'kitsmith.jar')] };
}

/** @param {string} reason */
function noJava(reason) {
  const name = `kitsmith-${platform}-${arch}`;
  const exists = !isMusl && name in (JSON.parse(readText(path.join(__dirname, '../package.json'))).optionalDependencies ?? {});
  const cure = exists ? `Install the optional package ${name}, or Java 17 or later` : 'No Kitsmith runtime fits this machine, so install Java 17 or later';
  return new Error(`${reason}. ${cure}.`);
}

/**
 * An installation states its version in a file. Only a shim has to be asked.
 *
 * @param {string} java
 */
function javaVersion(java) {
  const stated = readText(path.join(fs.realpathSync(java), '../../release')).match(/^JAVA_VERSION="(.*)"/m);
  const asked = () => require('node:child_process').spawnSync(java, ['-version'], { encoding: 'utf8' }).stderr?.match(/ version "(.*?)"/);
  return (stated ?? asked())?.[1];
}

/**
 * bin/kitsmith, in the repository, gives the reason for each.
 *
 * @param {string[]} words
 */
function startupOptions(words) {
  const options = ['-Xlog:disable', '-XX:-UsePerfData', '-XX:+UnlockDiagnosticVMOptions', '-XX:CompileThresholdScaling=0.4', '-XX:Tier3BackEdgeThreshold=12000'];
  const given = [env.KITSMITH_OPTS, env.JDK_JAVA_OPTIONS, env.JAVA_TOOL_OPTIONS, env._JAVA_OPTIONS].join('');
  const output = given ? '-XX:+DisplayVMOutputToStderr' : '-XX:-DisplayVMOutput';
  const directives = path.join(__dirname, 'watcher.directives');
  const watches = (words[0] === 'serve' || words.includes('--watch')) && fs.existsSync(directives);
  options.push(...(watches ? [output, `-XX:CompilerDirectivesFile=${directives}`] : ['-XX:TieredStopAtLevel=1']));
  if (readText('/sys/kernel/mm/transparent_hugepage/enabled').includes('[madvise]')) options.push('-XX:+UseTransparentHugePages');
  if (!/-XX:\+Use\w*GC/.test(given)) {
    options.push('-XX:+UseSerialGC', '-XX:+AlwaysTenure', '-XX:SurvivorRatio=30', '-Xmn40m');
  }
  return options;
}

/** Java spells file names in the locale's encoding, and a locale that is not installed means ASCII. */
function withUtf8Locale() {
  if (platform !== 'linux') return env;
  const isUtf8 = /utf-?8/i.test(env.LC_ALL || env.LC_CTYPE || env.LANG || '');
  const hasCUtf8 = ['/usr/lib/locale/C.utf8', '/usr/lib/locale/C.UTF-8'].some(fs.existsSync);
  return isUtf8 && !hasCUtf8 ? env : { ...env, LC_ALL: 'C.UTF-8' };
}

/**
 * Looks in node_modules first, which is quicker than `require.resolve` and does not mind a package
 * that leaves package.json out of its exports.
 *
 * @param {string} name
 * @param {string} [from] the folder of the package that depends on it
 */
function packageFolder(name, from = __dirname) {
  const folder = (require.resolve.paths(name) ?? []).map((parent) => path.join(parent, name)).find(fs.existsSync);
  try {
    return folder ?? path.dirname(require.resolve(`${name}/package.json`, { paths: [fs.realpathSync(from)] }));
  } catch {
    return undefined;
  }
}

/**
 * @param {string} file
 * @returns {string} empty if it cannot be read
 */
function readText(file) {
  try {
    return fs.readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}

module.exports = { javaCommand };
