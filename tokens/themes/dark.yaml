color:
  # The accent needs no override: it is worked out again for these backgrounds.
  accent-hover: 'tint({color.accent}, 25%)'
  accent-soft:  '{color.tone.800}'

  page:          '{gray.950}'
  surface:       '{gray.900}'
  surface-hover: '{gray.800}'

  text:          '{gray.100}'
  text-muted:    '{gray.300}'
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
