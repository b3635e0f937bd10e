block: hello
mix: {block: card}
attrs: {style: 'margin: auto'}
content:
  - {elem: greeting, content: ['Hello, ', {elem: name, content: stranger}, '!']}
  - elem: row
    content:
      - block: input
        content: {elem: control, attrs: {name: name, placeholder: Your name, aria-label: Your name}}
      - {block: button, mods: {primary: true}, attrs: {type: submit}, content: Say hello}
