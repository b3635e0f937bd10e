// Installs the npm tarballs as a user would, and runs them with no Java on the path.
// Usage: node src/npm/test/install.mjs target/npm
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { after, test } from 'node:test';

const windows = process.platform === 'win32';
const { version } = JSON.parse(fs.readFileSync('target/dist/kitsmith/package.json', 'utf8'));
const runtimePackage = `kitsmith-${process.platform}-${process.arch}`;
const tarballs = ['kitsmith', runtimePackage].map((name) => path.resolve(process.argv[2], `${name}-${version}.tgz`));
const root = fs.mkdtempSync(path.join(os.tmpdir(), 'kitsmith-npm-'));
const app = path.join(root, 'my app');
after(() => fs.rmSync(root, { recursive: true, force: true }));

/** On Unix, Java usually shares its folder with the programs that npm needs, so those get one of their own. */
function pathWithoutJava() {
  const folders = process.env.PATH.split(path.delimiter);
  if (windows) return folders.filter((folder) => !fs.existsSync(path.join(folder, 'java.exe'))).join(path.delimiter);
  const bin = path.join(root, 'bin');
  fs.mkdirSync(bin);
  fs.symlinkSync(process.execPath, path.join(bin, 'node'));
  for (const name of ['npm', 'npx', 'sh']) {
    fs.symlinkSync(folders.map((folder) => path.resolve(folder, name)).find(fs.existsSync), path.join(bin, name));
  }
  return bin;
}

const inherited = Object.entries(process.env).filter(([name]) => !/JAVA|^KITSMITH|^PATH$|^LC_|^LANG$/i.test(name));
const env = { ...Object.fromEntries(inherited), PATH: pathWithoutJava(), KITSMITH_CACHE: path.join(root, 'cache') };

function run(command, { cwd = app, status = 0, ...variables } = {}) {
  const result = spawnSync(command, { cwd, env: { ...env, ...variables }, shell: true, encoding: 'utf8' });
  assert.equal(result.status, status, `${command}\n${result.stdout}${result.stderr}`);
  return result.stdout + result.stderr;
}

const script = 'node_modules/kitsmith/bin/kitsmith.cjs';
const kitsmith = (words, options) => run(`node ${script} ${words}`, options);
const read = (file) => fs.readFileSync(path.join(app, file), 'utf8');

function write(files) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(app, name)), { recursive: true });
    fs.writeFileSync(path.join(app, name), text);
  }
}

// The folder is moved after the install, since the class data has to survive that too.
const first = path.join(root, 'first');
fs.mkdirSync(first);
fs.writeFileSync(path.join(first, 'package.json'), '{}');
run(`npm install --offline --no-audit --no-fund ${tarballs.map((file) => `"${file}"`).join(' ')}`, { cwd: first, npm_config_cache: path.join(root, 'npm') });
fs.renameSync(first, app);

test('the two tarballs are under 50 MB', () => {
  const bytes = tarballs.reduce((sum, file) => sum + fs.statSync(file).size, 0);
  assert.ok(bytes < 50e6, `they are ${bytes} bytes`);
});

test('npx starts a kit and builds it', () => {
  run('npx kitsmith init');
  run('npx kitsmith build');
  assert.match(read('out/default/styles.css'), /\.button \{/);
});

test('the first run has class data', () => {
  assert.match(kitsmith('--version', { KITSMITH_OPTS: '-Xlog:class+load' }), /cli\.Main source: shared objects file/);
  assert.equal(kitsmith('--version').trim(), `kitsmith ${version}`);
});

test('the runtime builds the same sample kit as the jar', () => {
  kitsmith('init --full sample');
  kitsmith('build sample --out linked');
  run(`java -jar "${path.resolve('target/kitsmith.jar')}" build sample --out jar`, { PATH: process.env.PATH, LC_ALL: 'C.UTF-8' });
  // Each Java brings its own zlib, and PNG files are named in other files by their hash.
  const styles = (folder) => read(`${folder}/news/styles.css`).replace(/\.png\?[^'")]*/g, '.png');
  assert.equal(styles('linked'), styles('jar'));
});

test('libsass, scripts and file names in any alphabet work', () => {
  write({
    'more/kitsmith.yaml': 'sass: {engine: libsass}',
    'more/tokens/größe.js': "export default {gap: {$type: 'dimension', $value: [2 * 3, 'px'].join('')}};",
    'more/blocks/a/a.scss': ".a { margin: token('gap') * 2 }",
  });
  kitsmith('build more');
  assert.match(read('more/out/default/styles.css'), /margin: 12px/);
});

test('exit codes reach the caller', () => {
  assert.match(kitsmith('biuld', { status: 2 }), /build/);
});

test('a server ends with its launcher', { skip: windows, timeout: 60_000 }, async () => {
  const server = spawn(process.execPath, [script, 'serve', '--port', '0'], { cwd: app, env });
  let output = '';
  const address = await new Promise((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (text) => {
        const found = (output += text).match(/http:\/\/\S+\s/);
        if (found) resolve(found[0].trim());
      });
    }
    server.on('exit', () => reject(new Error(output)));
  });
  const status = await fetch(address).then((response) => response.status, String);
  server.kill();
  await once(server, 'close'); // Java holds the pipes open for as long as it lives.
  assert.equal(status, 200);
});

test("without its runtime, the command uses the machine's Java or says what to install", () => {
  const modules = path.join(app, 'node_modules');
  fs.renameSync(path.join(modules, runtimePackage), path.join(root, 'removed'));
  assert.match(kitsmith('build', { status: 1 }), new RegExp(`Install the optional package ${runtimePackage}, or Java 17`));

  const withJava = { PATH: process.env.PATH, KITSMITH_CACHE: path.join(root, 'other cache') };
  assert.match(kitsmith('tokens tokens/color.yaml', withJava), /--color-brand/);
  assert.match(kitsmith('build', { ...withJava, status: 1 }), /npm install --save-dev sass-embedded/);

  // This is how sass-embedded lays out its program.
  const sass = path.join(modules, runtimePackage.replace('kitsmith', 'sass-embedded'));
  fs.cpSync(path.join(root, 'removed/runtime/lib/dart-sass'), path.join(sass, 'dart-sass/src'), { recursive: true });
  fs.writeFileSync(path.join(sass, 'package.json'), '{}');
  kitsmith('build', withJava);
});
