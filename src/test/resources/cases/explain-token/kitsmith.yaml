prefix: ui
contrast:
  - {text: color.link, background: '#fff', min: 3}
