// Finds the Java that runs Kitsmith.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * The command that runs Kitsmith: `spawn(file, [...args, 'build'])`.
 * `KITSMITH_COMMAND` names a program to run in its place.
 *
 * @returns {{file: string, args: string[]}}
 * @throws {Error} if there is no Java
 */
export function javaCommand() {
  const { KITSMITH_COMMAND, JAVA_HOME, PATH = '' } = process.env;
  if (KITSMITH_COMMAND) return { file: KITSMITH_COMMAND, args: [] };
  const name = process.platform === 'win32' ? 'java.exe' : 'java';
  const folders = JAVA_HOME ? [join(JAVA_HOME, 'bin')] : PATH.split(delimiter);
  const file = folders.map((folder) => join(folder, name)).find((java) => existsSync(java));
  if (!file) throw new Error('Kitsmith needs Java 17 or later, and none is on the PATH or in JAVA_HOME');
  return { file, args: ['-jar', fileURLToPath(new URL('kitsmith.jar', import.meta.url))] };
}
