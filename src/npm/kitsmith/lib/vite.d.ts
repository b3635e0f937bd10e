import type { Plugin } from 'vite';

export interface Options {
  /** The kit's folder, from Vite's root; that root by default. */
  kit?: string;
  /** The project to build. It may be left out if the kit has only one. */
  project?: string;
  /** Warnings are errors. */
  strict?: boolean;
  /**
   * Where to write the names of the kit's tokens and icons for TypeScript, from Vite's root, or `false` for nowhere.
   * The default is `kitsmith-env.d.ts`, in `src/` if there is such a folder.
   */
  dts?: string | false;
}

/**
 * Builds a kit for a Vite app, which imports it as `virtual:kitsmith/styles.css`, `virtual:kitsmith/tokens` and
 * `virtual:kitsmith/icons`.
 *
 * @example
 * export default { plugins: [kitsmith({ kit: 'ui-kit', project: 'shop' })] };
 */
export default function kitsmith(options?: Options): Plugin;
