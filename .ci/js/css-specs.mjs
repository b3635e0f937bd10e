// Writes the table that CssSpecs.java reads. To refresh it, update @webref/css and css-tree here
// and run `npm run css-specs`. With --check it only says whether the table is up to date.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import process from 'node:process';
import { definitionSyntax, lexer } from 'css-tree';

/** @typedef {{name: string, syntax?: string, legacyAliasOf?: string, descriptors?: Feature[]}} Feature */

const TABLE = new URL('../../src/main/resources/dev/kitsmith/internal/css/specs.txt', import.meta.url);

/** The types that are not expanded, each with its constant of CssSpecs.ValueKind. */
const KINDS = new Map(Object.entries({
  'color': 'color', 'hex-color': 'color',
  'length': 'length', 'percentage': 'percentage', 'time': 'time', 'angle': 'angle',
  'number': 'number', 'integer': 'number', 'number-token': 'number',
  'flex': 'flex', 'resolution': 'resolution', 'frequency': 'frequency',
  'image': 'image', 'url': 'image', 'uri': 'image', 'url-set': 'image', 'url-token': 'image',
  'string': 'string', 'string-token': 'string',
  'custom-ident': 'identifier', 'dashed-ident': 'identifier', 'ident': 'identifier',
  'ident-token': 'identifier', 'custom-property-name': 'identifier',
}));

/** Every length and angle may be zero, so this type adds no kind. */
const ZERO = 'zero';

const require = createRequire(import.meta.url);
/** @type {Record<'atrules' | 'functions' | 'properties' | 'selectors' | 'types', Feature[]>} */
const specs = require('@webref/css/css.json');
const properties = new Map(specs.properties.map((property) => [property.name, property]));
const types = new Map(specs.types.map((type) => [type.name, type]));
// The data has the draft of CSS Fill and Stroke, whose <paint> takes no colour. Browsers follow SVG 2.
types.set('paint', { name: 'paint', syntax: 'none | <color> | <url> | context-fill | context-stroke' });
// CSS Writing Modes keeps the values of SVG 1.1, but lists them only in prose.
const writingMode = properties.get('writing-mode');
if (writingMode) writingMode.syntax += ' | lr | lr-tb | rl | rl-tb | tb | tb-rl';

/**
 * The keywords and the `<kinds>` that a grammar allows outside functions. A part that the
 * specifications define only in prose gives `<any>`.
 * @param {Feature | undefined} feature
 * @param {Set<Feature>} seen
 * @returns {string[]}
 */
function termsOf(feature, seen = new Set()) {
  if (feature?.legacyAliasOf) return termsOf(properties.get(feature.legacyAliasOf), seen);
  if (!feature?.syntax) return ['<any>'];
  if (seen.has(feature)) return [];
  seen.add(feature);
  return termsIn(definitionSyntax.parse(feature.syntax), seen);
}

/**
 * @param {import('css-tree').DSNode} node
 * @param {Set<Feature>} seen
 * @returns {string[]}
 */
function termsIn(node, seen) {
  switch (node.type) {
    case 'Group': {
      // The parser lists a function's name, its arguments and its closing bracket side by side.
      let depth = 0;
      return node.terms.flatMap((term) => {
        if (term.type === 'Function' || (term.type === 'Token' && term.value === '(')) depth++;
        if (term.type === 'Token' && term.value === ')') depth--;
        return depth === 0 ? termsIn(term, seen) : [];
      });
    }
    case 'Multiplier':
      return termsIn(node.term, seen);
    case 'Keyword':
      if (/^\d+deg$/.test(node.name)) return ['<angle>'];
      return [/^\d/.test(node.name) ? '<number>' : node.name.toLowerCase()];
    case 'Property':
      return termsOf(properties.get(node.name), seen);
    case 'Type':
      if (KINDS.has(node.name)) return [`<${KINDS.get(node.name)}>`];
      if (node.name === ZERO || node.name.endsWith('()')) return [];
      // A few types, such as <border-style>, are only the name of a property.
      return termsOf(types.get(node.name)?.syntax ? types.get(node.name) : properties.get(node.name), seen);
    default:
      return [];
  }
}

/**
 * @param {string[]} words
 * @returns {string[]}
 */
const sorted = (words) => [...new Set(words)].sort();

/**
 * @param {string} section
 * @param {Feature[]} features
 * @returns {string[]}
 */
const grammars = (section, features) =>
  sorted(features.map((feature) => [section, feature.name, ...sorted(termsOf(feature))].join(' ')));

const descriptors = specs.atrules.flatMap((rule) => rule.descriptors ?? []);
// Some functions, such as format(), are defined only within another grammar.
const functions = [...Object.values(specs).flat(), ...descriptors]
  .filter((feature) => !feature.name.startsWith(':'))
  .flatMap((feature) => [...`${feature.name} ${feature.syntax}`.matchAll(/(?<![\w-])(-?[a-z][\w-]*)\(/gi)])
  .map(([, name]) => name.toLowerCase());
// The specifications list units in prose, so @webref/css has none.
const { units } = /** @type {{units: Record<string, string[]>}} */ (/** @type {unknown} */ (lexer));

const versions = ['@webref/css', 'css-tree'].map((name) => `${name} ${require(`${name}/package.json`).version}`);
const table = [
  `# Written by .ci/js/css-specs.mjs from ${versions.join(' and ')}. Do not edit.`,
  ...Object.entries(units).filter(([kind]) => KINDS.has(kind)).flatMap(([kind, names]) => names.map((name) => `unit ${name} <${kind}>`)),
  ...sorted(functions).map((name) => `function ${name}`),
  ...sorted(specs.selectors.filter(({ name }) => name.startsWith(':')).map(({ name }) => `pseudo ${name.replace('()', '')}`)),
  ...grammars('type', specs.types.filter(({ name }) => name === 'color')),
  ...grammars('media', specs.atrules.find(({ name }) => name === '@media')?.descriptors ?? []),
  ...grammars('property', specs.properties),
  '',
].join('\n');

if (!process.argv.includes('--check')) {
  writeFileSync(TABLE, table);
} else if (readFileSync(TABLE, 'utf8') !== table) {
  console.error('specs.txt is out of date: run `npm run css-specs --prefix .ci/js`');
  process.exitCode = 1;
}
