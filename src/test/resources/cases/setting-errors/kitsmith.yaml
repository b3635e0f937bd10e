prefx: ui
icons: [pictures]
css: {minify: maybe, properties: al}
themes: {dark: {selector: 'a { color: red } b'}}
contrast:
  - {text: color.text, background: color.page}
  - {text: color.txt, background: color.page}
