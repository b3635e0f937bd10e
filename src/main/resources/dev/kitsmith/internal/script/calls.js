// Runs the calls that Sandbox.java makes.
import { prepareGlobals } from './globals.js';
import { ask, forgetMarks, reportFailure } from './host.js';
import { evaluate, evaluateTogether, importFile, mainExport, requireFrom } from './modules.js';

const loader = { evaluate, evaluateTogether, mainExport, requireFrom };

/** @typedef {typeof loader} Loader what each function of a driver gets as its first argument */

const toJson = JSON.stringify;

/**
 * Makes data of what JSON would leave out. An object with a `toString` of its own, such as a colour
 * from a library, is its text.
 * @param {string} key
 * @param {any} value
 */
function asData(key, value) {
  if (typeof value === 'bigint') return Number(value);
  const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
  const kind =
    typeof value === 'function' || typeof value === 'symbol' ? `a ${typeof value}`
    : typeof value === 'number' && !Number.isFinite(value) ? String(value)
    : value instanceof Map || value instanceof Set || value instanceof Promise ? `a ${value.constructor.name}`
    : undefined;
  if (kind) {
    ask('notData', key, kind);
    return undefined;
  }
  if (isObject && typeof value.toString === 'function' && value.toString !== Object.prototype.toString) return String(value);
  // ScriptPlaces.java reads this as the null that a literal's `undefined` is.
  return value === undefined ? '\0undefined' : value;
}

async function call() {
  forgetMarks();
  try {
    const [driver, name, args] = ask('call');
    const result = await (await importFile(driver))[name](loader, ...args);
    ask('return', toJson(result, asData) ?? 'null');
  } catch (thrown) {
    reportFailure(thrown);
  }
}

prepareGlobals();
Object.defineProperty(globalThis, '__kitsmithCall', { value: call });
