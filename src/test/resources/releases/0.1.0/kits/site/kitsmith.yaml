themes:
  dark: {selector: '[data-theme=dark]', media: '(prefers-color-scheme: dark)'}
contrast:
  - {text: color.text, background: color.page, min: 4.5}
sass: {prelude: sass/prelude.scss}
