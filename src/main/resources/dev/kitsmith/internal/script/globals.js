// What scripts find in the global scope. None of it differs from one run or machine to the next.
import { ask, mark, warn } from './host.js';

/** Every date is the start of 1970. */
function stopClock() {
  const now = () => {
    ask('clock', new Error().stack ?? '');
    return 0;
  };
  const stopped = new Proxy(Date, {
    apply: (real) => new real(now()).toString(),
    construct: (real, args, target) => Reflect.construct(real, args.length > 0 ? args : [now()], target),
  });
  Date.now = now;
  Date.prototype.constructor = stopped;
  globalThis.Date = stopped;
}

/** The same sequence in every run, from Marsaglia's xorshift generator. */
function seedRandom() {
  let state = 2463534242;
  Math.random = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** A function's text is as it was typed, without what ProgressMarks.java added. */
function hideMarks() {
  const { toString } = Function.prototype;
  Function.prototype.toString = function () {
    return toString.call(this).replace(/!__kitsmithMark\(\d+\)|__kitsmithMark\(\d+\)(,|;|\?0:)/g, '');
  };
}

/** @param {...unknown} values */
function print(...values) {
  warn('the script printed: ' + values.map(describe).join(' '));
}

/** @param {unknown} value */
function describe(value) {
  try {
    return typeof value === 'object' && !(value instanceof Error) ? JSON.stringify(value) : String(value);
  } catch {
    return '[object]';
  }
}

/**
 * @param {any} value
 * @param {Map<object, object>} copies
 * @returns {any}
 */
function clone(value, copies) {
  if (typeof value !== 'object' || value === null) return value;
  if (copies.has(value)) return copies.get(value);
  if (value instanceof Date) return new Date(value);
  if (value instanceof RegExp) return new RegExp(value);
  const copy = value instanceof Map ? new Map() : value instanceof Set ? new Set() : Array.isArray(value) ? [] : {};
  copies.set(value, copy);
  if (copy instanceof Map) for (const [key, item] of value) copy.set(clone(key, copies), clone(item, copies));
  else if (copy instanceof Set) for (const item of value) copy.add(clone(item, copies));
  else for (const key of Object.keys(value)) Reflect.set(copy, key, clone(value[key], copies));
  return copy;
}

export function prepareGlobals() {
  for (const name of ['java_invoke', 'Javy', 'plugin']) Reflect.deleteProperty(globalThis, name);
  Object.defineProperty(globalThis, '__kitsmithMark', { value: mark });
  stopClock();
  seedRandom();
  hideMarks();
  Object.assign(globalThis, {
    global: globalThis,
    console: { log: print, info: print, debug: print, warn: print, error: print },
    process: { env: {}, argv: [], versions: {}, cwd: () => '.' },
    structuredClone: (/** @type {unknown} */ value) => clone(value, new Map()),
  });
}
