space:
  base: 4px
  small: '{space.base} * 2'
  medium: '{space.base} * 4'

radius:
  control: 6px
