// Turns diagnostics into text, and into the errors that Vite shows.
import { readFileSync } from 'node:fs';

/** @import { Diagnostic, Place } from '../index.js' */

/** A flood hides the first fault, which is often the cause of the rest. */
const MOST_SHOWN = 20;
const MOST_NOTES = 12;
const WIDEST_EXCERPT = 120;

/** Why a build failed. */
export class BuildError {
  #first;
  #frame;
  #others;

  /** @param {Diagnostic[]} diagnostics has only warnings if the build failed for being strict */
  constructor(diagnostics) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    const [first, ...others] = errors.length ? errors : diagnostics;
    this.#first = first;
    this.#frame = excerpt(first);
    this.#others = others.slice(0, MOST_SHOWN).map(describe);
    if (others.length > MOST_SHOWN) this.#others.push(`and ${others.length - MOST_SHOWN} more`);
    this.text = [describe(first), ...this.#others].join('\n\n');
  }

  /** @param {string} message is about no file */
  static saying(message) {
    return new BuildError([{ severity: 'error', code: 'usage', message, notes: [] }]);
  }

  /** An error with all that is known in its message. */
  inFull() {
    return Object.assign(new Error(this.text.replace(/^error: /, '')), { stack: '' });
  }

  /** The first fault at its line, and the others where the overlay shows a stack, whose paths it links. */
  forOverlay() {
    const { message, file, line, column = 1 } = this.#first;
    return {
      name: 'Error',
      plugin: 'kitsmith',
      message: [message, ...notes(this.#first)].join('\n'),
      id: file,
      loc: line ? { file, line, column } : undefined,
      frame: this.#frame,
      stack: this.#others.join('\n\n'),
    };
  }
}

/** @param {Diagnostic} diagnostic */
export function describe(diagnostic) {
  const { severity, message } = diagnostic;
  const parts = [`${severity}: ${message}`, where(diagnostic), excerpt(diagnostic).trimEnd(), ...notes(diagnostic)];
  // Input must not steer the terminal.
  return parts.filter(Boolean).join('\n').replace(/[^\P{Cc}\n]/gu, '?');
}

/** @param {Diagnostic} diagnostic */
function notes({ notes }) {
  const shown = notes.slice(0, MOST_NOTES).map((note) => (note.file ? `${note.message} (${where(note)})` : note.message));
  return notes.length > MOST_NOTES ? [...shown, `and ${notes.length - MOST_NOTES} more`] : shown;
}

/** @param {Place} place */
function where({ file, line, column }) {
  return [file, line, column].filter(Boolean).join(':');
}

/**
 * The line of a place and a mark under it, in the form of Vite's own code frames. A long line is cut down.
 *
 * @param {Place} place
 */
function excerpt({ file, line, column = 1, endLine, endColumn = column }) {
  const text = file && line ? readLines(file)[line - 1] : undefined;
  if (text === undefined) return '';
  const from = text.length > WIDEST_EXCERPT ? Math.max(0, column - 1 - WIDEST_EXCERPT / 2) : 0;
  const shown = text.slice(from, from + WIDEST_EXCERPT).replaceAll('\t', ' ');
  const start = column - 1 - from;
  const end = Math.min(shown.length, endLine === line ? endColumn - 1 - from : Infinity);
  const margin = ' '.repeat(String(line).length);
  return `${line} | ${shown}\n${margin} | ${' '.repeat(start)}${'^'.repeat(Math.max(1, end - start))}\n`;
}

/** @param {string} file may be gone by now */
function readLines(file) {
  try {
    return readFileSync(file, 'utf8').replace(/^\uFEFF/, '').split(/\r\n?|\n/);
  } catch {
    return [];
  }
}
