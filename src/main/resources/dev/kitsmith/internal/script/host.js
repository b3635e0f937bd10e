// The way out of the sandbox: requests to Sandbox.java, and reports of where the scripts are.

const invoke = /** @type {(module: string, name: string, args: string) => string} */ (Reflect.get(globalThis, 'java_invoke'));
// Scripts may replace what is global.
const { parse, stringify } = JSON;

/**
 * The errors that stand for a fault that Java found, each with the number of that fault.
 * @type {WeakMap<object, number>}
 */
const faults = new WeakMap();

/** The lines of loops and functions that have been reported in this call. */
const reported = new Set();
let marks = 0;
let lastLine = 0;

/**
 * Sends a request, and returns the answer.
 * @param {string} request
 * @param {...(string | number)} args
 * @returns {any}
 */
export function ask(request, ...args) {
  const answer = parse(parse(invoke('host', 'ask', stringify([[request, ...args.map(String)]]))));
  if (answer.fault === undefined) return answer.value;
  // Packages look for this code when they try a module that may be missing.
  const error = Object.assign(new Error(answer.message), request === 'resolve' && { code: 'MODULE_NOT_FOUND' });
  faults.set(error, answer.fault);
  throw error;
}

/**
 * Notes that a loop, a function or a `throw` has come to a line. A script that is stopped at a
 * limit leaves no stack trace, so Java hears of the line now and then.
 * @param {number} line
 */
export function mark(line) {
  lastLine = line;
  if (++marks % 251 === 0 || !reported.has(line)) {
    reported.add(line);
    ask('progress', line);
  }
}

export function forgetMarks() {
  reported.clear();
}

/**
 * Reports a warning at the script that is running.
 * @param {string} message
 */
export function warn(message) {
  ask('warn', message, new Error().stack ?? '');
}

/**
 * Reports what ended a call.
 * @param {any} thrown
 */
export function reportFailure(thrown) {
  const isError = thrown instanceof Error;
  ask('fail', isError ? thrown.name : 'uncaught', String(thrown?.message ?? thrown), isError ? thrown.stack ?? '' : '', lastLine, faults.get(thrown) ?? -1);
}
