space:
  base: 4px
  small: '{space.base} * 2'
  medium: '{space.base} * 4'
  large: '{space.base} * 6'
  section: '{space.base} * 16'

radius:
  control: 6px
  card: 12px
