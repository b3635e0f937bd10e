// The types of a format of your own: the default export of a script in the `exports` setting.

/** A resolved token. */
export interface Token {
  /** Its keys as typed, such as `['color', 'onAccent']`. */
  path: string[];
  /** The name of its custom property without the dashes, such as `color-on-accent`. */
  name: string;
  /** The DTCG type that its file states or its value implies, such as `color`; null if none fits. */
  type: string | null;
  /** Its value as CSS, with every reference resolved. */
  value: string;
  /** The tokens that its value refers to, such as `color.brand`. */
  references: string[];
  /** Empty if it has none. */
  description: string;
  /** Its value in each theme, by the theme's name, whether or not that theme changes it. */
  themes: Record<string, string>;
}

export interface Context {
  /** The names of the project's themes. */
  themes: string[];
  /** The name of the file that is being written. */
  file: string;
}

/** Returns the text of the file. The tokens are in the order of their sources. */
export type Format = (tokens: Token[], context: Context) => string | Promise<string>;
