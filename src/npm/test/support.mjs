// Installs the tarballs as a user would, into an empty folder and with no Java to be found.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';

const originalPath = process.env.PATH;

export function which(name) {
  const file = originalPath.split(delimiter).map((folder) => join(folder, name)).find(existsSync);
  assert.ok(file, `${name} is not on the path`);
  return file;
}

/** Takes the folder of tarballs from the command line. Returns the new folder, which is removed at the end. */
export function install(...packages) {
  assert.ok(process.argv[2], `usage: node ${process.argv[1]} FOLDER_OF_TARBALLS`);
  const wanted = new RegExp(`^kitsmith-(${process.platform}-${process.arch}-)?\\d.*\\.tgz$`);
  const tarballs = readdirSync(process.argv[2]).filter((name) => wanted.test(name)).map((name) => resolve(process.argv[2], name));
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'kitsmith test é-')));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

  const bin = join(folder, '.path');
  mkdirSync(bin);
  symlinkSync(process.execPath, join(bin, 'node'));
  for (const name of ['npm', 'sh']) symlinkSync(which(name), join(bin, name));
  process.env.PATH = bin;
  process.env.XDG_CACHE_HOME = join(folder, '.cache');
  delete process.env.JAVA_HOME;

  write(folder, { 'package.json': '{"private": true, "type": "module"}' });
  const quietly = ['--no-audit', '--no-fund', '--prefer-offline', '--ignore-scripts', '--loglevel=error'];
  execFileSync('npm', ['install', ...quietly, ...tarballs, ...packages], { cwd: folder, stdio: 'inherit' });
  return folder;
}

/** Imports a package as a script in the folder would. */
export function importFrom(folder, name) {
  return import(pathToFileURL(createRequire(join(folder, 'script.js')).resolve(name)));
}

export function write(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** Runs a check until it passes, and gives its result. */
export async function eventually(check) {
  for (const end = Date.now() + 60_000; ; await sleep(50)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

/** The ids of the compilers whose arguments name this folder. */
export function compilersOf(folder) {
  const lines = execFileSync(which('ps'), ['-A', '-ww', '-o', 'pid=,args='], { encoding: 'utf8', env: { LC_ALL: 'C.UTF-8' } }).split('\n');
  return lines.filter((line) => line.includes(folder) && line.includes('--until-eof')).map((line) => parseInt(line));
}
