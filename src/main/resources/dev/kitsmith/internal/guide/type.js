import { byId, paginate, slot, stamp } from "./dom.js";
import { copyButton } from "./tokens.js";

/** @import { View } from "./tokens.js" */
/**
 * @typedef {Record<string, string>} Properties the name of a token for each CSS property
 * @typedef {[breakpoints: string[], properties: Properties]} Step
 * @typedef {[set: string, className: string, properties: Properties, steps: Step[]]} FontStyle
 * @typedef {{variants: {name: string, styles: FontStyle[]}[], adaptiveClass: string}} Type
 */

/** A font style may hold any property. These can neither load a file nor move the specimen. */
const TEXT_PROPERTY =
  /^(font(-.+)?|line-height|(letter|word)-spacing|text-(transform|decoration.*))$/;

/** @param {Type} type @param {number} variant @param {View} view */
export function showType(type, variant, view) {
  const { name, styles } = type.variants[variant];
  /** @param {FontStyle} style */
  const facts = (style) => JSON.stringify(valuesOf(style[2], view));
  const usual = type.variants[0].styles;
  const changed = new Set(styles.filter((style, i) => facts(style) !== facts(usual[i])));
  const shown = styles.filter(([, className]) => view.matches(className));
  /** @type {FontStyle[]} */
  const composites = view.found
    .filter((token) => token.type === "typography" && token.property)
    .map((token) => ["typography tokens", view.usage(token), { font: token.name }, []]);

  const list = byId("type-list");
  let set = "";
  paginate(list, [...shown, ...composites], 40, (style) => {
    if (style[0] !== set) list.append(stamp("heading", { name: (set = style[0]) }));
    const badge = changed.has(style) ? `changed for ${name}` : "";
    return list.appendChild(specimen(style, badge, type.adaptiveClass, view));
  });
  return shown.length + composites.length;
}

/** @param {FontStyle} style @param {string} changed @param {string} adaptiveClass @param {View} view */
function specimen([, className, properties, steps], changed, adaptiveClass, view) {
  const values = valuesOf(properties, view);
  const adaptive = steps
    .map(([breakpoints, step]) => `${summary(valuesOf(step, view))} at ${breakpoints.join(", ")}`)
    .join("; ");
  const row = stamp("specimen", {
    usage: [copyButton(className)],
    facts: summary(values),
    adaptive: adaptive && `${adaptiveClass}: ${adaptive}`,
    changed,
  });
  const sample = slot(row, "sample");
  for (const [property, value] of Object.entries(values)) {
    if (TEXT_PROPERTY.test(property)) sample.style.setProperty(property, value);
  }
  sample.title = Object.entries(values).map((pair) => pair.join(": ")).join("\n");
  return row;
}

/** @param {Properties} properties @param {View} view */
function valuesOf(properties, view) {
  return Object.fromEntries(
    Object.entries(properties).map(([key, name]) => [key, view.all.get(name)?.value ?? ""]),
  );
}

/** Such as "15px/20px, 300, Roboto". @param {Record<string, string>} values */
function summary(values) {
  const { "font-size": size, "line-height": leading, "font-family": family, ...rest } = values;
  const { font, "font-weight": weight, ...others } = rest;
  return [
    [size, leading].filter(Boolean).join("/"),
    weight,
    (font ?? family)?.split(",")[0],
    ...Object.entries(others).map((pair) => pair.join(" ")),
  ]
    .filter(Boolean)
    .join(" \u00b7 ");
}
