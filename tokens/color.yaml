color:
  # A project sets this one colour, to any that it likes, and everything below follows.
  brand: '#1a62d6'
  tone:  'palette({color.brand})'             # color.tone.50, 100, 200 ... 900, 950

  # The brand itself, unless text in it would be hard to read.
  accent:       'readable({color.brand}, 4.5, {color.page}, {color.surface}, {color.accent-soft})'
  accent-hover: 'shade({color.accent}, 15%)'
  accent-soft:  '{color.tone.100}'            # behind what is selected
  on-accent:    'readable-on({color.accent}, {gray.0}, {gray.950})'
  link:         '{color.accent}'
  link-hover:   '{color.accent-hover}'
  focus:        '{color.accent}'

  page:          '{gray.50}'
  surface:       '{gray.0}'                   # cards, fields and popups
  surface-hover: '{gray.100}'

  text:          '{gray.900}'
  text-muted:    '{gray.600}'
  # For sites; no block needs it. kitsmith-ignore unused-token
  text-disabled: '{gray.400}'

  border:         '{gray.200}'
  border-control: '{gray.500}'

  # An opened control or a tooltip: dark in both themes, to carry the inverted icons.
  inverse:    '{gray.800}'
  on-inverse: '{gray.0}'

  success: '#17753c'
  warning: '#946000'
  danger:  '#c4271e'

# The neutral ramp, with a hint of the brand. Styles name a role above instead, so that themes reach them.
gray:   'palette({color.brand}, 6%)'
gray.0: '#fff'
