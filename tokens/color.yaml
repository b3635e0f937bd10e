color:
  # A project sets this one colour, and every accent below follows.
  brand: '#1a62d6'

  accent:       '{color.brand}'
  accent-hover: 'shade({color.accent}, 15%)'
  accent-soft:  'tint({color.brand}, 92%)'    # behind what is selected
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

# The neutral ramp. Styles name a role above instead, so that themes reach them.
gray:
  0:   '#fff'
  50:  '#f6f7f9'
  100: '#eceef2'
  200: '#dcdfe5'
  400: '#a3aab6'
  500: '#7b8391'
  600: '#5a6270'
  700: '#3b414c'
  800: '#2a2f38'
  900: '#1c2027'
  950: '#12151a'
