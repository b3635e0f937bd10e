import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** @import { Kit } from './kit.js' */

/** Watches a kit for `vite build --watch`. Only Kitsmith knows which files a kit is made of. */
export class WatchedBuilds {
  #folder = mkdtempSync(join(tmpdir(), 'kitsmith-'));
  #watcher;

  /** A file that changes after each build. The output will not do: Vite ignores its cache, and an error leaves it as it is. */
  trigger = join(this.#folder, 'builds');

  /** @param {Kit} kit */
  constructor(kit) {
    let builds = 0;
    const count = () => writeFileSync(this.trigger, String(builds++));
    count();
    this.#watcher = kit.watch(count);
  }

  async close() {
    await this.#watcher.close();
    rmSync(this.#folder, { recursive: true, force: true });
  }
}
