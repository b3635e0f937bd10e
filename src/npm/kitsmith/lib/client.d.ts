// The types of the Vite plugin's modules. The plugin writes kitsmith-env.d.ts, which fills the empty interfaces with
// a kit's own names. Until then any name is allowed.

declare module 'virtual:kitsmith/*.css' {}

declare module 'virtual:kitsmith/tokens' {
  export interface Tokens {}

  export type TokenName = keyof Tokens extends never ? string : keyof Tokens;

  /** The `var()` of each token, by its path. */
  const _tokens: keyof Tokens extends never ? Readonly<Record<string, string>> : Tokens;
  export default _tokens;
}

declare module 'virtual:kitsmith/icons' {
  export interface Icons {}

  export type IconName = keyof Icons extends never ? string : keyof Icons;

  /** The names of all SVG icons, sorted. */
  export const names: readonly IconName[];

  /** The `href` for a `<use>` element that shows the icon. */
  export function iconHref(name: IconName): string;
}
