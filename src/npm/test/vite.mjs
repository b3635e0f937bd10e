// Drives real Vite apps in Chromium: node src/npm/test/vite.mjs target/npm [FOLDER_FOR_SCREENSHOTS]
/* global document, getComputedStyle, Image */
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import test, { after } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { compilersOf, eventually, importFrom, install, which, write } from './support.mjs';

const browserPath = process.env.PATH;
const folder = install(
  'vite@8.4.5', 'vite5@npm:vite@5.4.21', '@vitejs/plugin-react@6.4.0', 'react@19.3.1', 'react-dom@19.3.1',
  'typescript@7.0.2', '@types/node@26.6.6', '@types/react@19.3.4', '@types/react-dom@19.3.0', 'playwright-core@1.66.1', '@fontsource/inter@5.3.1',
);
const { chromium } = (await importFrom(folder, 'playwright-core')).default;
const browser = await chromium.launch({ executablePath: which('chromium'), env: { ...process.env, PATH: browserPath } });
after(() => browser.close());

const DOT = Buffer.from('iVBORw0KGgoAAAANSUhEUgAAABAAAAAQCAIAAACQkWg2AAAAFklEQVR42mN4oKBAEmIY1TCqYfhqAADc5yAQocSb7AAAAABJRU5ErkJggg==', 'base64');
const star = (width) => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><path d="M0 0h${width}L0 24z"/></svg>`;
const colors = (brand, more = '') => `color:\n  page: '#fff'\n  brand: '${brand}'\n  note: '#555555'\n${more}`;

/** An app in a folder of its own, with its kit in `ui-kit` or, without that option, in its root. */
class App {
  constructor(t, name, { vite = 'vite', main = 'plain.ts', options = {}, config = {}, settings = '' }) {
    Object.assign(this, { t, name, vite, root: join(folder, name) });
    this.kit = join(this.root, options.kit ?? '.');
    cpSync(new URL('app', import.meta.url), this.root, { recursive: true });
    const react = main.endsWith('.tsx');
    write(this.root, {
      'index.html': readFileSync(join(this.root, 'index.html'), 'utf8').replace('MAIN', main),
      'vite.config.js': `import kitsmith from 'kitsmith/vite';
        ${react ? "import react from '@vitejs/plugin-react';" : ''}
        export default { ...${JSON.stringify(config)}, plugins: [kitsmith(${JSON.stringify(options)}), ${react ? 'react()' : ''}] };`,
    });
    write(this.kit, {
      'kitsmith.yaml': `themes: {dark: {selector: '[data-theme=dark]'}}\nstyles: [base.scss]\n${settings}`
        + `\nfonts: ['${join(folder, 'node_modules/@fontsource/inter/files/inter-latin-400-normal.woff2')}']`,
      'base.scss': 'body { background: var(--color-page); font-family: Inter, sans-serif; }',
      'tokens/color.yaml': colors('#0000ff'),
      'tokens/themes/dark.yaml': "color: {page: '#111', note: '#cccccc'}",
      'icons/star.svg': star(24),
      'icons/dot.png': DOT,
    });
    if (options.project) write(this.kit, { 'projects/shop/kitsmith.yaml': '', 'projects/blog/tokens/a.yaml': "color: {note: 'red'}" });
  }

  #command(args) {
    return [process.execPath, [join(folder, 'node_modules', this.vite, 'bin/vite.js'), ...args], { cwd: this.root, encoding: 'utf8' }];
  }

  build(...args) {
    const { status, stdout, stderr } = spawnSync(...this.#command(['build', ...args]));
    return { status, log: stripVTControlCharacters(stdout + stderr) };
  }

  start(...args) {
    const child = spawn(...this.#command(args));
    this.t.after(() => child.kill());
    const running = { child, log: '' };
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (running.log += stripVTControlCharacters(String(text))));
    return running;
  }

  async serve(command) {
    const running = this.start(command, '--host', '127.0.0.1');
    running.url = await eventually(() => /Local: +(\S+)\s/.exec(running.log)?.[1] ?? assert.fail(running.log));
    return running;
  }

  async open(url) {
    const page = await browser.newPage({ viewport: { width: 1000, height: 500 } });
    this.t.after(() => page.close());
    await page.goto(url);
    return page;
  }

  async screenshot(page, name) {
    if (process.argv[3]) await page.screenshot({ path: join(process.argv[3], `${this.name}-${name}.png`) });
  }
}

const color = (page, selector) => page.locator(selector).evaluate((element) => getComputedStyle(element).color);
const iconWidth = (page) => page.locator('use').evaluate((use) => use.getBBox().width);
const overlay = (page, part) => page.locator(`vite-error-overlay ${part}`).textContent();

async function assertDrawn(page, brand) {
  await eventually(async () => assert.equal(await color(page, 'h1'), brand));
  await eventually(async () => assert.equal(await iconWidth(page), 48));
  const loaded = await page.evaluate(async () => {
    const family = (selector, pseudo) => getComputedStyle(document.querySelector(selector), pseudo).fontFamily.split(',')[0];
    const faces = async (name) => (await document.fonts.load(`1em ${name}`, 'a\ue000')).length;
    const sheet = new Image();
    sheet.src = /url\("(.*?)"\)/.exec(getComputedStyle(document.querySelector('.icon')).backgroundImage)[1];
    await sheet.decode();
    return { text: await faces(family('body')), glyphs: await faces(family('.glyph', '::before')), sheet: sheet.width > 0 };
  });
  assert.deepEqual(loaded, { text: 1, glyphs: 1, sheet: true });
  assert.equal(await color(page, 'p'), 'rgb(85, 85, 85)');
  await page.evaluate(() => (document.documentElement.dataset.theme = 'dark'));
  assert.equal(await color(page, 'p'), 'rgb(204, 204, 204)');
  await page.evaluate(() => delete document.documentElement.dataset.theme);
}

const APPS = {
  plain: { config: { base: './', build: { assetsInlineLimit: 0 } }, settings: 'css: {properties: used}' },
  react: { main: 'react.tsx', options: { kit: 'ui-kit', project: 'shop' }, config: { base: '/shop/' } },
  'vite5-nested': { vite: 'vite5', options: { kit: '../outer-kit', project: 'shop' }, config: { base: '/a/b/' } },
  'vite5-relative': { vite: 'vite5', config: { base: './' }, settings: 'css: {hash: true, sourceMap: true, properties: none}' },
};

for (const [name, setup] of Object.entries(APPS)) {
  test(`${name}: edits and an error in the dev server, then the build and its preview`, async (t) => {
    const app = new App(t, name, setup);
    const dev = await app.serve('dev');
    const page = await app.open(dev.url);
    await assertDrawn(page, 'rgb(0, 0, 255)');
    await page.fill('input', 'typed');
    await app.screenshot(page, 'page');

    // The error comes before any update, which is when Vite would reload the page to recover.
    write(app.kit, { 'tokens/color.yaml': colors('{color.nite}') });
    assert.match(await overlay(page, '.message'), /unknown token \{color\.nite\}/);
    assert.equal(await overlay(page, '.file'), `${join(app.kit, 'tokens/color.yaml')}:3:11`);
    assert.match(await overlay(page, '.frame'), /^3 \| {3}brand: '\{color\.nite\}'\n {2}\| {11}\^{12}$/);
    await app.screenshot(page, 'overlay');
    assert.match(await overlay(await app.open(dev.url), '.message'), /unknown token/);
    const failed = app.build();
    assert.equal(failed.status, 1);
    assert.match(failed.log, /unknown token \{color\.nite\}\n.*color\.yaml:3:11/);

    write(app.kit, { 'tokens/color.yaml': colors('#0000ff') });
    await page.locator('vite-error-overlay').waitFor({ state: 'detached' });
    write(app.kit, { 'tokens/color.yaml': colors('#008000', '  added: red') });
    await eventually(async () => assert.equal(await color(page, 'h1'), 'rgb(0, 128, 0)'));
    write(app.kit, { 'icons/star.svg': star(12) });
    await eventually(async () => assert.equal(await iconWidth(page), 24));
    write(app.kit, { 'icons/star.svg': star(24) });
    await assertDrawn(page, 'rgb(0, 128, 0)');
    assert.equal(await page.inputValue('input'), 'typed');

    assert.equal(compilersOf(app.kit).length, 1);
    dev.child.kill('SIGKILL');
    await eventually(() => assert.deepEqual(compilersOf(app.kit), []));

    const built = app.build();
    assert.equal(built.status, 0, built.log);
    assert.doesNotMatch(built.log, /warn|didn't resolve/i);
    assert.ok(!existsSync(join(app.kit, 'out')));
    await assertDrawn(await app.open((await app.serve('preview')).url), 'rgb(0, 128, 0)');
  });
}

test('a dev server that starts with an error recovers, and a restart leaves one compiler', async (t) => {
  const app = new App(t, 'broken', {});
  write(app.kit, { 'base.scss': 'body {\n  color: $nowhere;\n}' });
  const dev = await app.serve('dev');
  const page = await app.open(dev.url);
  assert.match(await overlay(page, '.file'), /base\.scss:2:10$/);
  write(app.kit, { 'base.scss': 'body { font-family: Inter; }' });
  await assertDrawn(page, 'rgb(0, 0, 255)');

  const [first] = compilersOf(app.kit);
  write(app.root, { 'vite.config.js': `${readFileSync(join(app.root, 'vite.config.js'))}\n` });
  await eventually(() => assert.deepEqual(compilersOf(app.kit).map((id) => id === first), [false]));
  write(app.kit, { 'tokens/color.yaml': colors('#008000') });
  await eventually(async () => assert.equal(await color(page, 'h1'), 'rgb(0, 128, 0)'));
  dev.child.kill();
  await once(dev.child, 'exit');
  await eventually(() => assert.deepEqual(compilersOf(app.kit), []));
});

test('icons are drawn when the assets come from another origin', async (t) => {
  const app = new App(t, 'cdn', {});
  write(app.root, { 'dist/index.html': '' });
  const cdn = await app.serve('preview');
  assert.equal(app.build('--base', cdn.url).status, 0);
  const html = readFileSync(join(app.root, 'dist/index.html'));
  const site = createServer((request, response) => response.setHeader('content-type', 'text/html').end(html));
  t.after(() => site.close());
  await once(site.listen(0, '127.0.0.1'), 'listening');
  const page = await app.open(`http://127.0.0.1:${site.address().port}/`);
  await assertDrawn(page, 'rgb(0, 0, 255)');
  assert.equal(await page.getAttribute('use', 'href'), '#kitsmith-icon-star');
});

test('vite build --watch follows the kit', async (t) => {
  const app = new App(t, 'watched', {});
  const assets = join(app.root, 'dist/assets');
  const css = () => readFileSync(join(assets, readdirSync(assets).findLast((name) => name.endsWith('.css'))), 'utf8');
  const running = app.start('build', '--watch');
  await eventually(() => assert.match(running.log, /built in/));
  write(app.kit, { 'tokens/color.yaml': colors('{color.nite}') });
  await eventually(() => assert.match(running.log, /unknown token/));
  write(app.kit, { 'tokens/color.yaml': colors('#123456') });
  await eventually(() => assert.match(css(), /--color-brand:#123456/));
});

test('a kit with several projects needs one to be named', (t) => {
  const app = new App(t, 'unnamed', {});
  write(app.kit, { 'projects/a/kitsmith.yaml': '', 'projects/b/kitsmith.yaml': '' });
  const { status, log } = app.build();
  assert.equal(status, 1);
  assert.match(log, /the kit has the projects a, b; choose one/);
});

test("TypeScript knows the API, and the kit's own names", (t) => {
  const app = new App(t, 'typed', {});
  assert.equal(app.build().status, 0);
  const compilerOptions = { strict: true, noEmit: true, module: 'preserve', target: 'es2023', jsx: 'react-jsx', types: ['node'] };
  write(app.root, {
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
    'src/wrong.ts': `import { build } from 'kitsmith';
      import kitsmith from 'kitsmith/vite';
      import { iconHref } from 'virtual:kitsmith/icons';
      import tokens from 'virtual:kitsmith/tokens';
      iconHref('stra');
      tokens['color.bran'];
      kitsmith({ project: 1 });
      const result = await build({ kit: '.' });
      result.files.length;
      if (result.ok) result.files.length;`,
  });
  const { stdout } = spawnSync(join(folder, 'node_modules/.bin/tsc'), ['--pretty', 'false'], { cwd: app.root, encoding: 'utf8' });
  assert.deepEqual(stdout.match(/^\S+\(\d+/gm), [5, 6, 7, 9].map((line) => `src/wrong.ts(${line}`), stdout);
});
