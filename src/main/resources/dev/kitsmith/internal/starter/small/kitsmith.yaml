# Every setting is optional. An editor with YAML support completes and explains the others.

themes:
  # Follows the system, unless the page chooses with <html data-theme="dark"> or "light".
  dark: {selector: '[data-theme=dark]', media: '(prefers-color-scheme: dark)'}

# Checked in every project and theme. WCAG AA asks 4.5 of text.
contrast:
  - {text: color.text, background: color.page, min: 4.5}
  - {text: color.on-accent, background: color.accent, min: 4.5}

# To serve a second site, give it a folder that holds only what differs:
#   projects/shop/tokens/color.yaml    color: {brand: '#c2203b'}
# Each folder under projects/ is built into a folder of its name under out/.
