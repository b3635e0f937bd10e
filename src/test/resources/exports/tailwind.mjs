// Usage: node tailwind.mjs TAILWIND_FOLDER INPUT.css CLASS...
// Prints the stylesheet that Tailwind makes for the classes.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';
import { pathToFileURL } from 'node:url';

const [tailwind, input, ...classes] = process.argv.slice(2);
const { compile } = await import(pathToFileURL(join(tailwind, 'dist/lib.mjs')));
const compiler = await compile(readFileSync(input, 'utf8'), {
  async loadStylesheet(id) {
    const path = id === 'tailwindcss' ? join(tailwind, 'index.css') : join(input, '..', id);
    return { path, base: '', content: readFileSync(path, 'utf8') };
  },
});
process.stdout.write(compiler.build(classes));
