// Other blocks ask this one for its value, and so need not know its markup.
const inputBlock = bemDom.declare('input', {
  lazy: true,

  getValue() {
    return /** @type {HTMLInputElement} */ (this.elem('control')).value;
  },
});
