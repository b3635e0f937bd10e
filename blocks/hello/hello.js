// Greets whoever is named in its input. It is a form, so Enter works like the button.
bemDom.declare('hello', {
  lazy: true,

  events: {
    submit(event) {
      event.preventDefault();
      this.greet(this.findBlock(inputBlock)?.getValue().trim() ?? '');
    },
  },

  /** @param {string} name */
  greet(name) {
    bemDom.update(this.elem('greeting'), ['Hello, ', { elem: 'name', content: name || 'stranger' }, '!'], this.name);
  },
});
