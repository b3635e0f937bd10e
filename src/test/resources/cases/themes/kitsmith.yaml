themes:
  dark: {selector: '[data-theme=dark]', media: '(prefers-color-scheme: dark)'}
