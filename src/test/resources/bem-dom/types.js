// TypeScript checks this with the blocks, and fails if it misses one of the mistakes.
{
  const Counter = bemDom.declare('counter', {
    count: 0,
    onSetMod: {
      js: {
        inited() {
          this.add(1);
          // @ts-expect-error: not a number
          this.add('1');
        },
      },
      open() {
        // @ts-expect-error: no such method
        this.setMode('size');
      },
    },
    events: {
      keydown(event) {
        this.add(event.key.length);
      },
      'click plus'(event, node) {
        node.focus();
        // @ts-expect-error: a click has no key
        this.add(event.key.length);
      },
    },
    /** @param {number} step */
    add(step) {
      this.count += step;
    },
  });

  bemDom.declare(Counter, {
    reset() {
      this.add(-this.count);
      this.findBlock(Counter, 'outside')?.add(1);
      // @ts-expect-error: an argument is missing
      this.findBlock(Counter)?.add();
      // @ts-expect-error: a plain name says nothing of methods
      this.findBlock('counter')?.add(1);
      // @ts-expect-error: a tag is a string
      bemDom.append(this.node, { tag: 1 });
    },
  });
}
