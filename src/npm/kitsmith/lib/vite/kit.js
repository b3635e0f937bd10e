import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { run, runWatcher } from '../process.js';
import { declarations } from './modules.js';
import { Output, withSlashes } from './output.js';
import { BuildError, describe } from './report.js';

/** @import { ResolvedConfig } from 'vite' */
/** @import { BuildResult, Diagnostic, Watcher } from '../index.js' */
/** @import { Options } from '../vite.js' */

/** Builds an app's kit, and holds the outcome. */
export class Kit {
  /** @type {Output | undefined} That of the last good build. */
  output;
  /** @type {BuildError | undefined} Why the last build failed, if it did. */
  error;
  /** @type {Promise<unknown>} Resolves once a watcher has set `output` or `error`. */
  ready = Promise.resolve();

  #config;
  #folder;
  #args;
  #typesFile;
  #warnings = '';

  /**
   * @param {Options} options
   * @param {ResolvedConfig} config
   */
  constructor({ kit = '.', project, strict, dts }, config) {
    this.#config = config;
    this.#folder = resolve(config.root, kit);
    // Apps may share a cache, and a build may run beside a dev server.
    const key = createHash('sha256').update(`${this.#folder}\0${project}`).digest('hex').slice(0, 8);
    this.out = withSlashes(join(config.cacheDir, 'kitsmith', `${config.command}-${key}`));
    this.#args = ['build', this.#folder, '--bundler', '--force', `--out=${this.out}`];
    if (project !== undefined) this.#args.push(`--project=${project}`);
    if (strict) this.#args.push('--strict');
    const sources = existsSync(join(config.root, 'src')) ? 'src' : '.';
    this.#typesFile = dts !== false && resolve(config.root, dts ?? join(sources, 'kitsmith-env.d.ts'));
  }

  async build() {
    this.#accept(await run(this.#args, this.#config.root));
  }

  /**
   * Builds now and on every change.
   *
   * @param {() => void} listener is called after each build but the first, and if the watcher dies
   * @returns {Watcher}
   */
  watch(listener) {
    if (!existsSync(this.#folder)) throw new Error(`kitsmith: the kit's folder ${this.#folder} does not exist`);
    /** @type {(value?: unknown) => void} */
    let notify;
    this.ready = new Promise((fulfil) => (notify = fulfil));
    /** @param {() => void} update */
    const publish = (update) => {
      try {
        update();
      } catch (error) {
        this.error = BuildError.saying(/** @type {Error} */ (error).message);
      }
      notify();
      notify = listener;
    };
    const watcher = runWatcher(this.#args, this.#config.root, (result) => publish(() => this.#accept(result)));
    watcher.closed.then(
      () => {
        // Vite may close before the first build has ended, and then waits for the modules that wait for that.
        if (!this.output && !this.error) publish(() => (this.error = BuildError.saying('the build was stopped, as Vite is closing')));
      },
      (error) => publish(() => (this.error = BuildError.saying(`${error.message}\nRestart Vite to go on.`))),
    );
    return watcher;
  }

  /** @param {BuildResult} result */
  #accept(result) {
    if (!result.ok) {
      this.error = new BuildError(result.diagnostics);
      return;
    }
    const projects = result.files.flatMap((file) => /^([^/]+)\/bundler\/index\.json$/.exec(file)?.[1] ?? []);
    if (projects.length > 1) {
      this.error = BuildError.saying(`the kit has the projects ${projects.join(', ')}; choose one, as in kitsmith({ project: '${projects[0]}' })`);
      return;
    }
    // Vite knows a file by its real path.
    this.output = new Output(realpathSync(join(this.out, projects[0])));
    this.error = undefined;
    this.#warn(result.diagnostics);
    this.#writeTypes(this.output);
  }

  /** @param {Diagnostic[]} warnings are printed only when they change */
  #warn(warnings) {
    const text = warnings.map((warning) => `[kitsmith] ${describe(warning)}`).join('\n\n');
    if (text && text !== this.#warnings) this.#config.logger.warn(text);
    this.#warnings = text;
  }

  /** @param {Output} output */
  #writeTypes(output) {
    const file = this.#typesFile;
    const text = declarations(output);
    try {
      // Git may have checked the file out with other line ends.
      if (!file || (existsSync(file) && readFileSync(file, 'utf8').replaceAll('\r\n', '\n') === text)) return;
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text);
    } catch (error) {
      this.#config.logger.warnOnce(`[kitsmith] cannot write the types: ${/** @type {Error} */ (error).message}`);
    }
  }
}
