// Paths are from the repository's top, where ESLint is run.
import { readdirSync, readFileSync } from 'node:fs';
import js from '@eslint/js';
import globals from 'globals';

/** A bundle's scripts share their top-level names. */
const blockNames = readdirSync('blocks', { recursive: true })
  .filter((file) => file.endsWith('.js'))
  .flatMap((file) => [...readFileSync(`blocks/${file}`, 'utf8').matchAll(/^(?:var|let|const|class|(?:async )?function) (\w+)/gm)])
  .map(([, name]) => name);

export default [
  // Cases hold broken files on purpose.
  { ignores: ['target/', 'out/', 'bench/work/', 'src/test/resources/cases/'] },
  js.configs.recommended,
  {
    files: ['**/*.js'],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ['**/*.mjs', 'src/npm/kitsmith/**/*.js'],
    languageOptions: { globals: globals.nodeBuiltin },
  },
  {
    files: ['**/*.cjs'],
    languageOptions: { globals: globals.node },
  },
  {
    files: ['src/main/resources/**/widgets/*.js'],
    languageOptions: { sourceType: 'script' },
  },
  {
    files: ['src/main/resources/**/bemhtml/{compile,provide}.js'],
    languageOptions: { sourceType: 'commonjs' },
  },
  {
    files: ['blocks/**', 'projects/**', 'pages/**', 'src/test/**/*.js'],
    languageOptions: {
      sourceType: 'script',
      globals: Object.fromEntries(['KITSMITH', 'module', ...blockNames].map((name) => [name, 'readonly'])),
    },
    // Another file may be the one to use a top-level name. TypeScript finds those declared twice.
    rules: {
      'no-redeclare': ['error', { builtinGlobals: false }],
      'no-unused-vars': ['error', { vars: 'local' }],
    },
  },
];
