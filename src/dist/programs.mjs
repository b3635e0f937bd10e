// Runs the programs that packaging needs.
import { spawn } from 'node:child_process';
import path from 'node:path';

/**
 * Runs a program, and shows its output only if it fails.
 *
 * @param {string} file
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 * @returns {Promise<string>} its output
 */
export function run(file, args, options) {
  return new Promise((resolve, reject) => {
    let output = '';
    const child = spawn(file, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
    child.on('error', reject);
    child.on('close', (code) => (code === 0 ? resolve(output) : reject(new Error(`${[file, ...args].join(' ')} failed:\n${output}`))));
  });
}

/**
 * Runs one of a JDK's tools.
 *
 * @param {import('./jdks.mjs').Jdk} jdk
 * @param {string} name
 * @param {string[]} args
 * @param {string} [cwd]
 */
export function runTool(jdk, name, args, cwd) {
  return run(path.join(jdk.home, 'bin', name), ['-J-XX:TieredStopAtLevel=1', '-J-XX:+UseSerialGC', ...args], { cwd });
}
