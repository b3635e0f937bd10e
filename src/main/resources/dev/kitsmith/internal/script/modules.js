// Loads CommonJS, ECMAScript and JSON modules. Java finds and reads the files, and ModuleRewriter.java
// turns `import` and `export` into uses of a `Linker`, since the engine itself can load no modules.
// A `path` here is an id from ModuleIds.java, which ends in the file's name.
import { ask, mark } from './host.js';

/**
 * A file, as Java sends it.
 * @typedef {object} Source
 * @property {'commonjs' | 'module' | 'json'} kind
 * @property {string} code
 * @property {number} line the number that its first line has in stack traces
 * @property {Request[]} requests
 */

/**
 * One `import`, or one `export ... from`. Each table leads from a name here to the name there, or to
 * `*` for the whole module.
 * @typedef {{specifier: string, line: number, imports: Record<string, string>, exports: Record<string, string>, exportsAll: boolean}} Request
 */

/**
 * @typedef {object} Module
 * @property {Source['kind']} kind
 * @property {any} exports
 * @property {Promise<void>} [pending] set while a module that has a top-level `await` runs
 */

/** @type {Map<string, Module>} */
const modules = new Map();
const evaluateGlobally = eval;

/**
 * The engine gives evaluated code no file name, so each file has its own range of line numbers.
 * @param {Source} source
 * @param {string} code
 */
function numbered(source, code) {
  return '\n'.repeat(source.line - 1) + code;
}

/**
 * @param {string} path
 * @returns {Module}
 */
function load(path) {
  const known = modules.get(path);
  if (known) return known;
  /** @type {Source} */
  const source = ask('read', path);
  /** @type {Module} */
  const module = { kind: source.kind, exports: source.kind === 'module' ? Object.create(null) : {} };
  modules.set(path, module);
  try {
    if (source.kind === 'json') module.exports = JSON.parse(source.code);
    else if (source.kind === 'commonjs') runFunction(source, scopeOf(path, module), module.exports);
    else module.pending = runSteps(runModule(path, source, module))?.then(() => void delete module.pending);
  } catch (error) {
    modules.delete(path);
    throw error;
  }
  return module;
}

/**
 * The names that Node gives a CommonJS module. Its paths tell nothing of the machine.
 * @param {string} path
 * @param {{exports: unknown}} module
 */
function scopeOf(path, module) {
  const require = (/** @type {string} */ specifier) => requireFrom(path, specifier);
  return { module, exports: module.exports, require, __dirname: '.', __filename: path.replace(/.*[\\/]/, './'), __kitsmithModule: linkerOf(path) };
}

/** @param {string} path */
function linkerOf(path) {
  return { meta: {}, import: async (/** @type {string} */ specifier) => importFile(ask('resolve', path, specifier, 'import')) };
}

/**
 * @param {Source} source
 * @param {Record<string, unknown>} scope
 * @param {unknown} self
 */
function runFunction(source, scope, self) {
  const body = evaluateGlobally(numbered(source, `(function (${Object.keys(scope)}) {${source.code}\n})`));
  return body.apply(self, Object.values(scope));
}

/**
 * Runs a generator that yields what it has to wait for. It stays synchronous for as long as it can,
 * so that `require` can load any module that has no top-level `await`.
 * @param {Generator<unknown>} steps
 * @returns {Promise<void> | undefined}
 */
function runSteps(steps) {
  for (let step = steps.next(); !step.done; step = steps.next()) {
    if (step.value instanceof Promise) return step.value.then(() => runSteps(steps));
  }
  return undefined;
}

/**
 * The module's code is a generator. Its first step only publishes its exports, which a module that
 * imports it in a cycle may need, and its second runs it.
 * @param {string} path
 * @param {Source} source
 * @param {Module} module
 */
function* runModule(path, source, module) {
  const imports = Object.create(null);
  const publish = (/** @type {Record<string, () => unknown>} */ getters) => {
    for (const name of Object.keys(getters)) bind(module.exports, name, getters[name]);
  };
  const body = compileModule(source)(imports, { ...linkerOf(path), publish })();
  const published = body.next();
  /** @type {[Request, Module][]} */
  const requested = [];
  for (const request of source.requests) {
    const other = atLine(request.line, () => load(ask('resolve', path, request.specifier, 'import')));
    yield other.pending;
    for (const [own, name] of Object.entries(request.imports)) bind(imports, own, getterOf(other, name));
    for (const [own, name] of Object.entries(request.exports)) bind(module.exports, own, getterOf(other, name));
    requested.push([request, other]);
  }
  for (const [request, other] of requested) {
    atLine(request.line, () => checkNames(request, other));
    for (const name of request.exportsAll ? Object.keys(other.exports) : []) {
      if (name !== 'default' && !(name in module.exports)) bind(module.exports, name, getterOf(other, name));
    }
  }
  yield published;
  yield body.next();
  linked.add(module);
}

/**
 * The modules that have run to their end. One that is in a cycle may still gain exports.
 * @type {WeakSet<Module>}
 */
const linked = new WeakSet();

/** @param {Source} source */
function compileModule(source) {
  const compile = (/** @type {string} */ modifier) =>
    evaluateGlobally(numbered(source, `(function (__kitsmithImports, __kitsmithModule) { with (__kitsmithImports) return ${modifier} function* () { 'use strict'; ${source.code}\n}})`));
  try {
    return compile('');
  } catch {
    // Either it has a top-level await, or the same syntax error comes again.
    return compile('async');
  }
}

/**
 * An error from an `import` has none of the importing file in its stack trace, so that is added.
 * @template T
 * @param {number} line
 * @param {() => T} work
 */
function atLine(line, work) {
  mark(line);
  try {
    return work();
  } catch (error) {
    if (error instanceof Error) error.stack += `    at import (<input>:${line}:1)\n`;
    throw error;
  }
}

/**
 * @param {Request} request
 * @param {Module} other
 */
function checkNames(request, other) {
  if (other.kind === 'module' && !linked.has(other)) return;
  for (const name of [...Object.values(request.imports), ...Object.values(request.exports)]) {
    if (name !== '*' && !(name in namespaceOf(other))) throw new SyntaxError(`'${request.specifier}' has no export named '${name}'`);
  }
}

/**
 * @param {object} target
 * @param {string} name
 * @param {() => unknown} get
 */
function bind(target, name, get) {
  Object.defineProperty(target, name, { get, enumerable: true, configurable: true });
}

/**
 * @param {Module} module
 * @param {string} name
 */
function getterOf(module, name) {
  const namespace = namespaceOf(module);
  return name === '*' ? () => namespace : () => namespace[name];
}

/**
 * As in Node, the whole of a CommonJS module is its default export.
 * @param {Module} module
 */
function namespaceOf(module) {
  if (module.kind === 'module') return module.exports;
  const namespace = Object.create(null);
  // An export may be a getter that warns, so none is read before it is used.
  for (const name of Object(module.exports) === module.exports ? Object.keys(module.exports) : []) bind(namespace, name, () => module.exports[name]);
  bind(namespace, 'default', () => module.exports);
  return namespace;
}

/**
 * What `require(specifier)` gives in the file at `path`.
 * @param {string} path
 * @param {string} specifier
 */
export function requireFrom(path, specifier) {
  const module = load(ask('resolve', path, specifier, 'require'));
  if (module.pending) throw new Error(`'${specifier}' has a top-level await, so it needs import instead of require`);
  return module.exports;
}

/**
 * What `import()` gives for a file.
 * @param {string} path
 */
export async function importFile(path) {
  const module = load(path);
  await module.pending;
  return namespaceOf(module);
}

/**
 * A file's default export, or its named exports if it has none.
 * @param {string} path
 */
export async function mainExport(path) {
  const namespace = await importFile(path);
  const main = 'default' in namespace ? namespace.default : { ...namespace };
  // TypeScript and Babel mark the CommonJS that they make from ECMAScript modules.
  return main?.__esModule && 'default' in main ? main.default : main;
}

/**
 * Runs a file as a script with some more names in its scope, and gives the value of its last
 * expression. It runs anew at each call.
 * @param {string} path
 * @param {Record<string, unknown>} [names]
 */
export function evaluate(path, names = {}) {
  /** @type {Source} */
  const source = ask('read', path);
  const scope = { ...scopeOf(path, { exports: {} }), ...names, __kitsmithCode: numbered(source, source.code) };
  return new Function(...Object.keys(scope), 'return eval(__kitsmithCode)')(...Object.values(scope));
}

/**
 * Runs files one after another with these names in their scope. As if they had been joined, each
 * sees the functions and the `var`s of the others.
 * @param {string[]} paths
 * @param {Record<string, unknown>} names
 */
export function evaluateTogether(paths, names) {
  const codes = paths.map((path) => ask('read', path)).map((source) => numbered(source, source.code));
  new Function(...Object.keys(names), '__kitsmithCodes', 'for (const __kitsmithCode of __kitsmithCodes) eval(__kitsmithCode)')(...Object.values(names), codes);
}
