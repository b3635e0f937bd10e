color:
  # A brand colour that reads on white is too dark here, so each project's is lightened.
  accent:       'tint({color.brand}, 45%)'
  accent-hover: 'tint({color.accent}, 25%)'
  accent-soft:  'shade({color.brand}, 65%)'

  page:          '{gray.950}'
  surface:       '{gray.900}'
  surface-hover: '{gray.800}'

  text:          '{gray.100}'
  text-muted:    '{gray.400}'
  text-disabled: '{gray.600}'

  border:  '{gray.700}'
  inverse: '{gray.700}'

  success: '#5fcf8a'
  warning: '#f0b849'
  danger:  '#ff8a80'

shadow:
  color: 'fade(#000, 50%)'

icon:
  filter: invert(1) hue-rotate(180deg)
