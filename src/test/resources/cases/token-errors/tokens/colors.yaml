color:
  primary: {project: '#168de2'}
  short: '#12345'
  bare: #fff
  group: '{color.primary}'
  dependant: '{color.link}'
  link: '{color.primery.project}'
  evil: 'red; } body { display: none'
  twice: red
  twice: blue
  textMuted: gray
  text-muted: silver
