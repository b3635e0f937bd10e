// Tests the Node API of the packed package: node src/npm/test/api.mjs target/npm
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'node:test';
import { compilersOf, eventually, importFrom, install, write } from './support.mjs';

const cwd = install();
const { build, lint, tokens, watch } = await importFrom(cwd, 'kitsmith');

test('build writes the chosen project, and check finds it stale after an edit', async () => {
  write(cwd, { '-kit/tokens/a.yaml': 'gap: 1px', '-kit/projects/a/tokens/a.yaml': 'gap: 2px', '-kit/projects/b/kitsmith.yaml': '' });
  const options = { cwd, kit: '-kit', project: ['a'], out: 'site', minify: true, sourceMap: false };
  const result = await build(options);
  assert.deepEqual([result.ok, result.out, result.diagnostics], [true, join(cwd, 'site'), []]);
  assert.ok(result.changed.includes('a/styles.css'));
  assert.match(readFileSync(join(result.out, 'a/styles.css'), 'utf8'), /:root\{--gap:2px\}/);
  assert.ok(!existsSync(join(result.out, 'b')));

  write(cwd, { '-kit/projects/a/tokens/a.yaml': 'gap: 3px' });
  const stale = await build({ ...options, check: true });
  assert.deepEqual([stale.ok, stale.diagnostics[0].code], [false, 'stale-output']);
});

test('a fault is data, with an absolute path', async () => {
  write(cwd, { 'broken/tokens/a.yaml': "gap: 1px\nwide: '{gab}'" });
  const { ok, diagnostics } = await build({ cwd, kit: 'broken' });
  const file = join(cwd, 'broken/tokens/a.yaml');
  const place = { file, line: 2, column: 8, endLine: 2, endColumn: 13 };
  const notes = [{ message: 'did you mean {gap}?' }];
  assert.equal(ok, false);
  assert.deepEqual(diagnostics, [{ severity: 'error', code: 'unknown-token', message: 'unknown token {gab}', ...place, notes }]);
});

test('a wrong value is a diagnostic, and an unknown option or folder rejects', async () => {
  assert.equal((await tokens({ cwd, files: 'broken', format: 'pdf' })).diagnostics[0].code, 'usage');
  await assert.rejects(build({ minfy: true }), /unknown option 'minfy'/);
  await assert.rejects(build({ cwd: join(cwd, 'nowhere') }), /there is no folder/);
});

test('tokens lays files over each other', async () => {
  write(cwd, { 'a.yaml': 'gap: 8px\nwide: 32px', 'b.json': '{"gap": "16px"}' });
  const { output } = await tokens({ cwd, files: ['a.yaml', 'b.json'], prefix: 'ui', minify: true, shape: { units: { to: 'rem' } } });
  assert.equal(output.trim(), ':root{--ui-gap:1rem;--ui-wide:2rem}');
});

test("lint reads a site's own files", async () => {
  write(cwd, { 'linted/tokens/a.yaml': 'gap: 1px', 'own/a.css': 'a { margin: var(--gap); padding: var(--gab) }' });
  const { diagnostics } = await lint({ cwd, kit: 'linted', also: 'own' });
  assert.deepEqual(diagnostics.map(({ code, file }) => [code, file]), [['unknown-property', join(cwd, 'own/a.css')]]);
});

test('watch reports each build until it is closed', async (t) => {
  write(cwd, { 'watched/tokens/a.yaml': "gap: '{nowhere}'" });
  const results = [];
  const watcher = watch({ cwd, kit: 'watched' }, (result) => results.push(result));
  t.after(watcher.close);
  await eventually(() => assert.equal(results[0].ok, false));
  write(cwd, { 'watched/tokens/a.yaml': 'gap: 1px' });
  await eventually(() => assert.equal(results.at(-1).ok, true));
  // A watcher builds once more, with no cause, after it has met new inputs, and that build may take in an edit.
  for (let gap = 2; results.at(-1).causes.length === 0 && gap < 9; gap++) {
    const count = results.length;
    write(cwd, { 'watched/tokens/a.yaml': `gap: ${gap}px` });
    await eventually(() => assert.ok(results.length > count));
  }
  assert.deepEqual(results.at(-1).causes, [join(cwd, 'watched/tokens/a.yaml')]);
  await watcher.close();
  await watcher.closed;
  assert.deepEqual(compilersOf(cwd), []);
});

test('a watcher of no folder ends with the reason', async () => {
  await assert.rejects(watch({ cwd, kit: 'nowhere' }, () => {}).closed, /there is no such folder/);
});

test('a watcher ends when its process is killed', async () => {
  write(cwd, { 'killed/tokens/a.yaml': 'gap: 1px', 'watch.js': "(await import('kitsmith')).watch({ kit: 'killed' }, console.log);" });
  const parent = spawn(process.execPath, ['watch.js'], { cwd, stdio: ['ignore', 'pipe', 'inherit'] });
  await once(parent.stdout, 'data');
  const before = compilersOf(cwd);
  parent.kill('SIGKILL');
  assert.equal(before.length, 1);
  await eventually(() => assert.deepEqual(compilersOf(cwd), []));
});
