/** Kitsmith starts a script bundle with this. Only TypeScript reads this file. */
declare var KITSMITH: {
  naming: { elem: string; mod: string; value: string };
  /** Each entity's `template.yaml`, by its class. */
  templates: Record<string, Pick<BemNode, 'tag' | 'attrs' | 'js'>>;
  /** In a widget's script, the class of its root. */
  widget?: string;
};
