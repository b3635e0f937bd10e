// The memory of a process and of all that it starts, from Linux's /proc.
import fs from 'node:fs';

/**
 * A process or thread may end at any moment, and then has no files.
 * @template T
 * @param {() => T[]} read
 */
function unlessEnded(read) {
  try {
    return read();
  } catch (error) {
    if (['ENOENT', 'ESRCH'].includes(/** @type {NodeJS.ErrnoException} */ (error).code ?? '')) return [];
    throw error;
  }
}

/**
 * @param {number | string | undefined} pid
 * @returns {string[]}
 */
export function descendants(pid) {
  return unlessEnded(() => fs.readdirSync(`/proc/${pid}/task`))
    .flatMap((thread) => unlessEnded(() => fs.readFileSync(`/proc/${pid}/task/${thread}/children`, 'utf8').split(' ')))
    .filter(Boolean)
    .flatMap((child) => [child, ...descendants(child)]);
}

/** Adds up the peak of each process. The peaks may not coincide, so the sum errs on the high side. */
export class Peaks {
  /** @type {Map<string, number>} */
  #bytes = new Map();

  /**
   * The latest reading counts, since a new process shows its parent's memory until it has loaded its own program.
   * @param {string[]} pids
   */
  read(pids) {
    for (const pid of pids) {
      const [, kilobytes] = unlessEnded(() => /VmHWM:\s*(\d+)/.exec(fs.readFileSync(`/proc/${pid}/status`, 'utf8')) ?? []);
      if (kilobytes) this.#bytes.set(pid, Number(kilobytes) * 1024);
    }
  }

  /** @param {number} largest the final peak of the largest process, which may have grown since the last reading */
  total(largest = 0) {
    const [first = 0, ...others] = [...this.#bytes.values()].sort((a, b) => b - a);
    return others.reduce((sum, bytes) => sum + bytes, Math.max(first, largest));
  }
}
