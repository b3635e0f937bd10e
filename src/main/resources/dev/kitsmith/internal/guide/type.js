import { byId, counted, paginate, slot, stamp } from "./dom.js";
import { copyButton } from "./tokens.js";

/** @import { View } from "./tokens.js" */
/**
 * @typedef {Record<string, string>} Properties the name of a token for each CSS property
 * @typedef {[breakpoints: string[], properties: Properties]} Step
 * @typedef {[set: string, className: string, properties: Properties, steps: Step[]]} FontStyle
 * @typedef {{variants: {name: string, styles: FontStyle[]}[], adaptiveClass: string}} Type
 * @typedef {{family: string, weight: string, style: string, file: string, size: number}} FontFile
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

/** One row for each face, with its files. @param {FontFile[]} files @param {View} view */
export function showFonts(files, view) {
  /** @type {Map<string, FontFile[]>} */
  const faces = new Map();
  for (const file of files) {
    const style = file.style === "normal" ? "" : ` ${file.style}`;
    const name = `${file.family} ${file.weight.replace(" ", "\u2013")}${style}`;
    if (view.matches(name, file.file)) faces.set(name, [...(faces.get(name) ?? []), file]);
  }
  const list = byId("font-list");
  const sorted = [...faces].sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true }));
  paginate(list, sorted, 40, ([name, parts]) => {
    const bytes = parts.reduce((sum, { size }) => sum + size, 0);
    const lines = parts.map(({ file, size }) =>
      stamp("font-file", { text: `${file} \u00b7 ${counted(size, "byte")}` }),
    );
    // A font for Chinese or Japanese may be split into over a hundred files.
    const rest = lines.splice(10);
    const row = stamp("face", {
      name,
      total: `${counted(bytes, "byte")} in ${counted(parts.length, "file")}`,
      files: lines,
      rest: rest.length
        ? [stamp("more-files", { count: counted(rest.length, "more file"), files: rest })]
        : [],
    });
    const [{ family, weight, style }] = parts;
    Object.assign(slot(row, "sample").style, {
      fontFamily: `"${CSS.escape(family)}"`,
      fontWeight: weight.includes(" ") ? "normal" : weight,
      fontStyle: style === "italic" ? style : "normal",
      fontSize: "20px",
    });
    return list.appendChild(row);
  });
  return faces.size;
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
