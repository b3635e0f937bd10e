// Writes a benchmark input.
//   node workloads.mjs tokens DIR [COUNT] [SEED]               DIR/tokens.json, DTCG 2025.10
//   node workloads.mjs portal DIR [BLOCKS] [SEED] [PROJECTS]   a kit
//   node workloads.mjs KIND DIR COUNT                          a kit of palettes, fonts, examples or templates, or a project to migrate
import fs from 'node:fs';
import path from 'node:path';
import { createRequire } from 'node:module';
import { installed } from './inputs.mjs';

const [kind, dir, size, seed = '1', projects = '13'] = process.argv.slice(2);
let state = Number(seed);
/** @type {(n: number) => number} a seeded integer below n */
const random = (n) => (state = (state * 48271) % 2147483647) % n;
const hex = () => '#' + random(0x1000000).toString(16).padStart(6, '0');
/** @type {<T>(n: number, make: (i: number) => T) => T[]} */
const times = (n, make) => Array.from({ length: n }, (_, i) => make(i));

/**
 * @param {string} file
 * @param {string | object} content any object but a Buffer is written as JSON
 */
function write(file, content) {
  const target = path.join(dir, file);
  fs.mkdirSync(path.dirname(target), { recursive: true });
  fs.writeFileSync(target, typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content, null, 2));
}

/**
 * Groups of 100: 40% colours, 20% dimensions, 40% aliases of any earlier token.
 * @param {number} count
 */
function tokens(count) {
  /** @type {Record<string, Record<string, {$type: string, $value: unknown}>>} */
  const root = {};
  /** @type {[path: string, type: string][]} */
  const paths = [];
  for (let g = 0; g < count / 100; g++) {
    root[`group-${g}`] = {};
    const group = root[`group-${g}`];
    for (let i = 0; i < 100; i++) {
      if (i < 40) {
        const components = times(3, () => Number((random(256) / 255).toFixed(4)));
        group[`t-${i}`] = { $type: 'color', $value: { colorSpace: 'srgb', components } };
      } else if (i < 60) {
        group[`t-${i}`] = { $type: 'dimension', $value: { value: 1 + random(64), unit: 'px' } };
      } else {
        const [target, $type] = paths[random(paths.length)];
        group[`t-${i}`] = { $type, $value: `{${target}}` };
      }
      paths.push([`group-${g}.t-${i}`, group[`t-${i}`].$type]);
    }
  }
  write('tokens.json', root);
}

/**
 * One block in three reads the accent colour, which every project changes.
 * @param {string} name
 * @param {number} index
 */
function block(name, index) {
  const colour = () => (index % 3 === 0 ? 'color.accent' : `color.shade.s${random(400)}`);
  /** @param {number} e */
  const element = (e) => `  &__part-${e} {
    @include font-set(${['light', 'regular'][random(2)]}, ${[13, 15, 20][random(3)]}, $adaptive: ${e % 2 === 0});
    color: token('${colour()}');
    border: 1px solid token('color.role.r${random(500)}');
    padding: token('space.s${random(100)}') * 2;
    &:hover { background: token('color.shade.s${random(400)}'); }
    @include screen(large) { margin: token('space.s${random(100)}'); }
  }\n`;
  return `.${name} {\n  display: flex;\n${times(6, element).join('')}}\n`;
}

/** @param {number} blocks */
function portal(blocks) {
  /** @type {(prefix: string, n: number, make: (i: number) => string) => object} */
  const group = (prefix, n, make) => Object.fromEntries(times(n, (i) => [prefix + i, { $value: make(i) }]));
  write('tokens/base.json', {
    color: {
      $type: 'color',
      accent: { $value: hex() },
      shade: group('s', 400, hex),
      role: group('r', 500, () => `{color.shade.s${random(400)}}`),
    },
    space: { $type: 'dimension', ...group('s', 100, (i) => `${i + 1}px`) },
  });
  const sizes = [13, 15, 20].map((s) =>
    `      ${s}: {font-size: ${s}px, line-height: ${s + 5}px, _media: {font-size: ${s + 2}px, line-height: ${s + 9}px}}\n`).join('');
  write('tokens/fonts.yaml', `font:
  sets:
    light:
      _default: {font-weight: 300}
${sizes}    regular:
      _default: {font-weight: 400}
${sizes}  variants:
    windows:
      - {set: light, below: 20px, use: {font-weight: 400}}
`);
  write('tokens/grid.yaml', `grid:
  gutter: 20px
  percents: [25, 50, 75, 100]
  breakpoints:
    small: {media: {max: 1279px}, cols: 1..47, wrapper: 940px}
    medium: {media: {min: 1280px, max: 1339px}, cols: 1..59, wrapper: 1180px}
    large: {media: {min: 1340px}, cols: 1..65, wrapper: 1300px}
`);
  times(blocks, (i) => write(`blocks/block-${i}/block-${i}.scss`, block(`block-${i}`, i)));
  times(Number(projects), (i) => write(`projects/site-${i}/tokens/colors.json`, { color: { accent: { $type: 'color', $value: hex() } } }));

  const icons = path.dirname(createRequire(import.meta.url).resolve('cryptocurrency-icons/package.json'));
  fs.mkdirSync(path.join(dir, 'icons'), { recursive: true });
  for (const file of fs.readdirSync(`${icons}/32/color`).filter((f) => /^[f-r][a-z]+\.png$/.test(f)).sort().slice(0, 150)) {
    const retina = file.replace('.png', '@2x.png');
    fs.copyFileSync(`${icons}/32/color/${file}`, path.join(dir, 'icons', file));
    fs.copyFileSync(`${icons}/32@2x/color/${retina}`, path.join(dir, 'icons', retina));
  }
}

/** @param {number} count */
function palettes(count) {
  const colours = times(count, (i) => [`  brand-${i}: '${hex()}'`, `  tone-${i}: 'palette({color.brand-${i}})'`, `  link-${i}: 'readable({color.brand-${i}}, 4.5, {color.tone-${i}.50})'`]);
  write('tokens/colors.yaml', `color:\n${colours.flat().join('\n')}\n`);
}

/**
 * Copies of one font file, each as a family that a block uses.
 * @param {number} count
 */
function fonts(count) {
  const font = fs.readFileSync(installed('bootstrap-icons/font/fonts/bootstrap-icons.woff2'));
  times(count, (i) => write(`fonts/face-${i}.woff2`, font));
  times(count, (i) => write(`blocks/text-${i}/text-${i}.css`, `.text-${i} { font-family: Face${i}, sans-serif; font-weight: ${100 * (1 + (i % 9))}; }\n`));
  write('kitsmith.yaml', `fonts:\n${times(count, (i) => `  - {path: fonts/face-${i}.woff2, family: Face${i}}\n`).join('')}`);
}

/**
 * Blocks with prose and two examples, one in HTML and one in BEMJSON.
 * @param {number} count
 */
function examples(count) {
  for (const name of times(count, (i) => `card-${i}`)) {
    write(`blocks/${name}/${name}.css`, `.${name} { color: ${hex()}; }\n.${name}_wide { width: 100%; }\n`);
    write(`blocks/${name}/${name}.md`, `The block *${name}* holds a short text.\n`);
    write(`blocks/${name}/${name}.examples.html`, `<!-- example: Plain -->\n<p class="${name}">Text</p>\n`);
    write(`blocks/${name}/${name}.examples.bemjson.yaml`, `Wide: {block: ${name}, mods: {wide: true}, content: Text}\n`);
  }
}

/**
 * Blocks with a BEMHTML template each, and a page that has them all.
 * @param {number} count
 */
function templates(count) {
  const names = times(count, (i) => `card-${i}`);
  for (const name of names) {
    write(`blocks/${name}/${name}.css`, `.${name}__title { color: ${hex()}; }\n`);
    write(`blocks/${name}/${name}.bemhtml.js`, `block('${name}')(tag()('section'), content()((node, ctx) => ({ elem: 'title', content: ctx.title })));\n`);
  }
  write('pages/index.bemjson.json', names.map((block) => ({ block, title: 'Title' })));
  fs.symlinkSync(installed('.'), path.join(dir, 'node_modules'));
}

/**
 * Style Dictionary's tokens in files of 100, half of them aliases, and the CSS that was shipped for them.
 * One group was renamed, since migrate stops searching once the names fit without any rule.
 * @param {number} count
 */
function migration(count) {
  const declarations = times(count / 100, (g) => {
    const colours = times(50, hex);
    const base = Object.fromEntries(colours.map((value, i) => [`s${i}`, { value }]));
    const role = Object.fromEntries(times(50, (i) => [`r${i}`, { value: `{group${g}.base.s${i}}` }]));
    write(`tokens/group${g}.json`, { [`group${g}`]: { base, role } });
    const shipped = g === 0 ? 'core' : `group${g}`;
    return colours.map((value, i) => `  --ds-${shipped}-base-s${i}: ${value};\n  --ds-${shipped}-role-r${i}: ${value};\n`).join('');
  });
  write('dist/tokens.css', `:root {\n${declarations.join('')}}\n`);
}

/** @type {Record<string, (count: number) => void>} */
const workloads = { tokens, portal, palettes, fonts, examples, templates, migration };
workloads[kind](Number(size ?? (kind === 'tokens' ? 10000 : 200)));
