// What a team would run without Kitsmith, each job in one Node process.
//   node peers.mjs JOB INPUT OUT, where the jobs are those at the end of this file
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

const [job, input, out] = process.argv.slice(2);
fs.mkdirSync(out, { recursive: true });

/**
 * @param {import('style-dictionary/types').Config} config
 * @param {import('style-dictionary/types').File[]} files
 */
async function dictionary(config, files) {
  const { default: StyleDictionary } = await import('style-dictionary');
  const platforms = { css: { transformGroup: 'css', files } };
  return new StyleDictionary({ ...config, log: { verbosity: 'silent' }, platforms });
}

/**
 * @param {string} file
 * @param {{x: number, y: number, width: number, height: number}} box
 */
const iconRule = (file, box) =>
  `.icon_name_${path.basename(file, '.png')} { background-position: -${box.x}px -${box.y}px; width: ${box.width}px; height: ${box.height}px; }\n`;

/**
 * @param {string[]} src the icon files
 * @param {string} name the sheet to write
 * @returns {Promise<string>} a rule for each icon
 */
async function sheet(src, name) {
  const { default: Spritesmith } = await import('spritesmith');
  const result = await new Promise((ok, fail) => Spritesmith.run({ src, padding: 2 }, (e, r) => (e ? fail(e) : ok(r))));
  fs.writeFileSync(path.join(out, name), result.image);
  return Object.entries(result.coordinates).map(([file, box]) => iconRule(file, box)).join('');
}

/**
 * @param {string} dir
 * @returns {Promise<string>} the rules of the 1x sheet
 */
async function sprite(dir) {
  const files = fs.readdirSync(dir).filter((f) => f.endsWith('.png')).map((f) => path.join(dir, f));
  const retina = files.filter((f) => f.endsWith('@2x.png'));
  if (retina.length) await sheet(retina, 'icons@2x.png');
  return sheet(files.filter((f) => !f.endsWith('@2x.png')), 'icons.png');
}

/** @param {string} extension */
const iconFiles = (extension) => fs.readdirSync(input).filter((name) => path.extname(name) === extension).map((name) => path.resolve(input, name));

/** libvips only decodes and encodes. Copying the rows here is quicker than having it composite. */
async function sharpSheet() {
  const [{ default: sharp }, { default: binPack }] = await Promise.all([import('sharp'), import('bin-pack')]);
  const padding = 2;
  const channels = 4;
  const files = iconFiles('.png');
  const images = await Promise.all(files.map((file) => sharp(file).toColourspace('srgb').ensureAlpha().raw().toBuffer({ resolveWithObject: true })));
  const boxes = images.map(({ info }) => ({ x: 0, y: 0, width: info.width + padding, height: info.height + padding }));
  const { width, height } = binPack([...boxes], { inPlace: true });
  const canvas = Buffer.alloc(width * height * channels);
  let css = '';
  images.forEach(({ data, info }, i) => {
    const stride = info.width * channels;
    for (let line = 0; line < info.height; line++) {
      data.copy(canvas, ((boxes[i].y + line) * width + boxes[i].x) * channels, line * stride, (line + 1) * stride);
    }
    css += iconRule(files[i], { ...boxes[i], width: info.width, height: info.height });
  });
  fs.writeFileSync(path.join(out, 'icons.css'), css);
  await sharp(canvas, { raw: { width, height, channels } }).png().toFile(path.join(out, 'icons.png'));
}

/** The generator in Rust, set to make what Kitsmith makes: WOFF2 alone, 1,000 units to the em, and no ligatures. */
async function webfontGenerator() {
  const { generateWebfonts } = await import('@atlowchemi/webfont-generator');
  await generateWebfonts({
    files: iconFiles('.svg'),
    dest: out,
    fontName: 'icons',
    fontHeight: 1000,
    ligature: false,
    normalize: true,
    types: ['woff2'],
    formatOptions: { woff2: { compressionQuality: 11 } },
  });
}

/**
 * The Sass members and the grid that Kitsmith would provide.
 * @param {import('style-dictionary/types').TransformedToken[]} tokens
 * @param {boolean} windows
 */
const prelude = (tokens, windows) => `@use 'sass:map';
$tokens: (${tokens.map((t) => `'${t.path.join('.')}': ${t.$value}`).join(', ')});
$media: (small: '(max-width: 1279px)', medium: '(min-width: 1280px) and (max-width: 1339px)', large: '(min-width: 1340px)');
@function token($path) { @return map.get($tokens, $path); }
@mixin screen($size) { @media screen and #{map.get($media, $size)} { @content; } }
@mixin font-set($set, $size, $adaptive: false) {
  font-weight: if(sass($set == regular or (${windows} and $size < 20)): 400; else: 300);
  font-size: $size * 1px;
  line-height: ($size + 5) * 1px;
  @if $adaptive { @each $s in medium, large { @include screen($s) { font-size: ($size + 2) * 1px; line-height: ($size + 9) * 1px; } } }
}
@each $size, $cols in (small: 47, medium: 59, large: 65) {
  @include screen($size) { @for $n from 1 through $cols { .grid__col_#{$size}_#{$n} { width: $n * 20px; } } }
}
`;

/** Style Dictionary per project, one sprite for all, and a warm native Dart Sass for the 26 stylesheets. */
async function portal() {
  const sass = await (await import('sass-embedded')).initAsyncCompiler();
  const icons = await sprite(path.join(input, 'icons'));
  const blocks = fs.readdirSync(path.join(input, 'blocks'))
    .map((b) => fs.readFileSync(path.join(input, 'blocks', b, `${b}.scss`), 'utf8')).join('');
  /** @type {Promise<void>[]} */
  const compiles = [];
  for (const project of fs.readdirSync(path.join(input, 'projects'))) {
    const sd = await dictionary(
      { include: [`${input}/tokens/*.json`], source: [`${input}/projects/${project}/tokens/*.json`] },
      [{ format: 'css/variables' }]);
    const [{ output: variables }] = await sd.formatPlatform('css');
    const { allTokens } = await sd.getPlatformTokens('css');
    fs.mkdirSync(path.join(out, project), { recursive: true });
    for (const [name, windows] of Object.entries({ 'styles.css': false, 'styles.windows.css': true })) {
      compiles.push(sass.compileStringAsync(prelude(allTokens, windows) + blocks)
        .then(({ css }) => fs.writeFileSync(path.join(out, project, name), variables + icons + css)));
    }
  }
  await Promise.all(compiles);
  await sass.dispose();
}

/** The project's own ENB. It writes beside the page, so its files are moved to where Kitsmith's would be. */
async function enb() {
  process.chdir(input);
  await createRequire(path.join(input, 'package.json'))('enb').make([], { cache: false });
  const folder = path.join(out, 'default/index');
  fs.mkdirSync(folder, { recursive: true });
  for (const file of fs.readdirSync('desktop.bundles/index').filter((name) => name !== 'index.bemjson.js')) {
    fs.renameSync(path.join('desktop.bundles/index', file), path.join(folder, file));
  }
}

/** @type {Record<string, () => Promise<unknown>>} */
const jobs = {
  portal,
  enb,
  tokens: async () => (await dictionary({ source: [input] },
    [{ destination: path.join(out, 'tokens.css'), format: 'css/variables' }])).buildAllPlatforms(),
  sharp: sharpSheet,
  'webfont-generator': webfontGenerator,
  spritesmith: async () => fs.writeFileSync(path.join(out, 'icons.css'), await sprite(input)),
  fantasticon: async () => (await import('fantasticon')).generateFonts(
    { inputDir: input, outputDir: out, fontTypes: ['woff2'], assetTypes: ['css'], normalize: true }),
};
await jobs[job]();
