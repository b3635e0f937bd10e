// Tags come from each entity's template.yaml, and the behaviour from blocks/hello/hello.js.
module.exports = {
  block: 'page',
  title: 'Hello',
  content: {
    tag: 'main',
    content: {
      block: 'hello',
      mix: { block: 'card' },
      content: [
        { block: 'card', elem: 'label', content: 'A page from BEMJSON' },
        { elem: 'greeting', content: ['Hello, ', { elem: 'name', content: 'stranger' }, '!'] },
        { block: 'card', elem: 'text', content: 'Tell this page your name, and it will greet you properly.' },
        {
          elem: 'row',
          content: [
            {
              block: 'input',
              content: {
                elem: 'control',
                attrs: { name: 'name', placeholder: 'Your name', 'aria-label': 'Your name', autocomplete: 'given-name' },
              },
            },
            {
              block: 'button',
              mods: { primary: true },
              attrs: { type: 'submit' },
              content: { elem: 'inner', content: { elem: 'text', content: 'Say hello' } },
            },
          ],
        },
      ],
    },
  },
};
