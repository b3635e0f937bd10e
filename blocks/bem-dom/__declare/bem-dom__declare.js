// Adds a level's methods and handlers to a block.

/**
 * @template M
 * @template [Before={}]
 * @param {BemName<Before>} name
 * @param {M & BemDeclaration & ThisType<BemBlock & Before & M>} declaration
 * @returns {BemName<Before & M>}
 */
function bemDeclare(name, { lazy, onSetMod = {}, events = {}, ...members }) {
  const kind = bemLife.kind(name);
  kind.Block ??= class extends BemBlock {};
  kind.lazy = lazy ?? kind.lazy;
  for (const [key, member] of Object.entries(members)) {
    bemRedefine(kind.Block.prototype, key, member);
  }
  for (const [mod, handlers] of Object.entries(onSetMod)) {
    for (const [value, handler] of Object.entries(typeof handlers === 'function' ? { '*': handlers } : handlers)) {
      bemRedefine(kind.onSetMod, `${mod} ${value}`, handler);
    }
  }
  for (const [key, handler] of Object.entries(events)) {
    bemRedefine(kind.events, key, handler);
    addEventListener(key.split(' ')[0], bemLife.wake, true);
  }
  // Never at once: a later level in the same bundle may still redefine the block.
  const init = () => bemLife.init();
  if (document.readyState === 'loading') {
    addEventListener('DOMContentLoaded', init);
  } else {
    queueMicrotask(init);
  }
  return /** @type {string} */ (name);
}

/**
 * Sets a member, so that `this.base` is the one before it for as long as it runs.
 * @param {Record<string, any>} owner
 * @param {string} key
 * @param {any} member
 */
function bemRedefine(owner, key, member) {
  const before = owner[key] ?? (() => {});
  /**
   * @this {BemBlock}
   * @param {unknown[]} args
   */
  function method(...args) {
    const outer = this.base;
    this.base = before;
    try {
      return member.apply(this, args);
    } finally {
      this.base = outer;
    }
  }
  owner[key] = typeof member === 'function' ? method : member;
}
