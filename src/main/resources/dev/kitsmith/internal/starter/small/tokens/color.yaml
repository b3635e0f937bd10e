# Each token becomes a custom property: color.on-accent gives --color-on-accent.
# Quote a colour, as YAML reads a bare # as the start of a comment.
color:
  brand: '#1a62d6'
  page: '#fff'
  surface: '#f5f7fa'
  border: '#dfe3ea'
  text: '#1b1f27'
  text-muted: '#565e6c'

  # {braces} refer to another token. Change the brand, and these follow.
  accent: '{color.brand}'
  link: '{color.accent}'
  accent-hover: 'shade({color.accent}, 15%)'
  on-accent: 'readable-on({color.accent}, #fff, #000)'
