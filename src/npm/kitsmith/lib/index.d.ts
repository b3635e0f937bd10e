/** A place in a file. Lines and columns count from 1. */
export interface Place {
  /** An absolute path. */
  file?: string;
  line?: number;
  column?: number;
  endLine?: number;
  endColumn?: number;
}

export interface Note extends Place {
  message: string;
}

export interface Diagnostic extends Place {
  severity: 'error' | 'warning';
  /** Such as `unknown-token`. A code stays the same across releases; a message may not. */
  code: string;
  message: string;
  notes: Note[];
}

/** What a call gives. `Details` are certain only if it succeeded. */
export type Result<Details> = { diagnostics: Diagnostic[] } & (({ ok: true } & Details) | ({ ok: false } & Partial<Details>));

export interface Output {
  /** The absolute path of the output folder. The lists are relative to it, with `/` between names. */
  out: string;
  files: string[];
  /** The files that differed from those on disk. */
  changed: string[];
  /** The files of an earlier build that this one does not make. */
  stale: string[];
}

export type BuildResult = Result<Output>;

export type WatchResult = BuildResult & {
  /** The absolute paths of the sources that changed; none for the first build. */
  causes: string[];
  /** The time taken to compile and write. */
  millis: number;
};

export type TokensResult = Result<{ output: string }>;

/** `changed` has the absolute paths of the files that `fix` rewrote. */
export type LintResult = Result<{ changed: string[] }>;

export interface CommonOptions {
  /** The folder from which relative paths start; the process's own by default. */
  cwd?: string;
  /** Warnings fail too. */
  strict?: boolean;
}

export interface WatchOptions extends CommonOptions {
  /** The kit's folder; `cwd` by default. */
  kit?: string;
  /** The projects to build; all by default. */
  project?: string | readonly string[];
  /** Where to write, in place of the `out` setting. */
  out?: string;
  minify?: boolean;
  sourceMap?: boolean;
  /** Replaces files in the way that Kitsmith did not write. */
  force?: boolean;
}

export interface BuildOptions extends WatchOptions {
  /** Writes nothing, and fails if the output is out of date. */
  check?: boolean;
  /** Neither reuses the last build nor remembers this one. */
  noCache?: boolean;
}

export interface TokensOptions extends CommonOptions {
  /** Token files or folders, each a layer on top of those before it. */
  files: string | readonly string[];
  format?: 'css' | 'scss' | 'less' | 'json' | 'dtcg' | 'js' | 'java' | 'tailwind' | 'android' | 'swift' | 'compose' | 'flutter';
  /** The package of the `java` and `compose` formats. */
  package?: string;
  /** With the `js` format, `var` gives each token as `var(--name)`. */
  values?: 'literal' | 'var';
  /** A file to write too, or with `check` to compare. */
  output?: string;
  check?: boolean;
  /** The contexts, themes or modes to pick, such as `{ theme: 'dark' }`. */
  input?: Readonly<Record<string, string>>;
  /** Which sets of Tokens Studio to write. */
  sets?: 'enabled' | 'source' | 'all';
  /** Writes `var(--other)` where a token refers to another. */
  references?: boolean;
  prefix?: string;
  /** What the `shape` setting takes, such as `{ units: { to: 'rem' } }`. */
  shape?: Readonly<Record<string, unknown>>;
  minify?: boolean;
}

export interface LintOptions extends CommonOptions {
  /** The kit's folder; `cwd` by default. */
  kit?: string;
  /** A site's own CSS, Sass or templates, as files or folders. */
  also?: string | readonly string[];
  /** Applies the fixes that keep every computed value. */
  fix?: boolean;
  /** Neither reuses stored results nor stores any. */
  noCache?: boolean;
}

export interface Watcher {
  /** Stops watching, and resolves once the process has ended. */
  close(): Promise<void>;
  /** Resolves after `close`, and rejects if the watcher ends for any other reason. */
  readonly closed: Promise<void>;
}

/**
 * Compiles a kit and brings its output folder up to date. Bad input gives diagnostics: the promise
 * is rejected only for an unknown option, or if Kitsmith cannot run.
 *
 * @example
 * const { ok, diagnostics } = await build({ kit: 'ui-kit', minify: true });
 */
export function build(options?: BuildOptions): Promise<BuildResult>;

/**
 * Builds a kit, and again on every change, until it is closed or this process ends.
 *
 * @example
 * const watcher = watch({ kit: 'ui-kit' }, (result) => console.log(result.changed));
 * await watcher.close();
 */
export function watch(options: WatchOptions, listener: (result: WatchResult) => void): Watcher;

/**
 * Turns token files into CSS or another format. It needs no kit.
 *
 * @example
 * const { output } = await tokens({ files: ['tokens', 'brand.json'], format: 'scss' });
 */
export function tokens(options: TokensOptions): Promise<TokensResult>;

/**
 * Finds what is probably wrong in styles, templates and tokens. A finding's `code` names its rule.
 *
 * @example
 * const { diagnostics } = await lint({ kit: 'ui-kit', also: 'src' });
 */
export function lint(options?: LintOptions): Promise<LintResult>;
