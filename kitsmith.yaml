themes:
  # Follows the system, unless the page chooses with <html data-theme="dark"> or "light".
  dark: {selector: '[data-theme=dark]', media: '(prefers-color-scheme: dark)'}

# The header, for other sites to paste in. Each project overrides baseUrl in projects/<name>/kitsmith.yaml.
widgets:
  menu: {block: portal-menu, global: portalMenu, methods: [draw, getItems], baseUrl: 'https://static.example.com/menu/'}

# Checked in every project and theme. WCAG AA asks 4.5 of text and 3 of a control's outline.
contrast:
  - {text: color.text,           background: color.page,          min: 7}
  - {text: color.text-muted,     background: color.surface-hover, min: 4.5}
  - {text: color.link,           background: color.page,          min: 4.5}
  - {text: color.link,           background: color.surface,       min: 4.5}
  - {text: color.accent,         background: color.accent-soft,   min: 4.5}
  - {text: color.on-accent,      background: color.accent,        min: 4.5}
  - {text: color.on-accent,      background: color.accent-hover,  min: 4.5}
  - {text: color.on-inverse,     background: color.inverse,       min: 4.5}
  - {text: color.success,        background: color.surface,       min: 4.5}
  - {text: color.warning,        background: color.surface,       min: 4.5}
  - {text: color.danger,         background: color.surface,       min: 4.5}
  - {text: color.border-control, background: color.surface,       min: 3}

# The style guide draws each example in a <body> of this class.
guide: {title: Daybreak design system, bodyClass: page}
