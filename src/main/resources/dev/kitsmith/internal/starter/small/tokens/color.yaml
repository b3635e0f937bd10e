# Each token becomes a custom property: color.on-accent gives --color-on-accent.
# Quote a colour, as YAML reads a bare # as the start of a comment.
color:
  # Set this to any colour. The others follow it, and the contrast checks still pass.
  brand: '#1a62d6'

  # {braces} refer to another token. palette() gives steps from color.tone.50 to color.tone.950.
  # Steps that are 500 apart have a contrast of at least 4.5.
  tone: 'palette({color.brand})'
  gray: 'palette({color.brand}, 10%)' # a tenth as colourful

  page: '#fff'
  surface: '{color.gray.50}'
  border: '{color.gray.200}'
  selection: '{color.tone.200}'
  text: '{color.gray.900}'
  text-muted: '{color.gray.600}'

  # readable() is the brand itself if that has the contrast, and else the nearest colour that has.
  link: 'readable({color.brand}, 4.5, {color.page}, {color.surface})'

  # The accent fills buttons. Their text is on-accent, so it only has to show against the page.
  accent-contrast: 1.3
  accent: 'readable({color.brand}, {color.accent-contrast}, {color.page})'
  on-accent: 'readable-on({color.accent}, #fff, #000)'
  # Darker under white text and lighter under black, so that the text stays readable.
  accent-hover: 'readable-on({color.on-accent}, shade({color.accent}, 15%), tint({color.accent}, 25%))'
