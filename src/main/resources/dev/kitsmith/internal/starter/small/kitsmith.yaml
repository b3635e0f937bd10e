# Every setting is optional. An editor with YAML support completes and explains the others.

# Stylesheets that are not blocks. They go into styles.css and into every page's stylesheet.
styles: [styles/base.scss]

themes:
  # Follows the system, unless the page chooses with <html data-theme="dark"> or "light".
  dark: {selector: '[data-theme=dark]', media: '(prefers-color-scheme: dark)', scheme: dark}

# Checked in every project and theme. WCAG AA asks 4.5 of text.
contrast:
  - {text: color.text, background: color.page, min: 4.5}
  - {text: color.text, background: color.surface, min: 4.5}
  - {text: color.text, background: color.selection, min: 4.5}
  - {text: color.text-muted, background: color.page, min: 4.5}
  - {text: color.text-muted, background: color.surface, min: 4.5}
  - {text: color.link, background: color.page, min: 4.5}
  - {text: color.link, background: color.surface, min: 4.5}
  - {text: color.on-accent, background: color.accent, min: 4.5}
  - {text: color.on-accent, background: color.accent-hover, min: 4.5}

# Each folder under projects/ is a site, and is built into a folder of its name under out/.
# To add one: kitsmith init --project shop --brand '#c2203b'
