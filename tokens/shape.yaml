space:
  base: 4px
  xs:  '{space.base}'
  s:   '{space.base} * 2'
  m:   '{space.base} * 3'
  l:   '{space.base} * 5'
  xl:  '{space.base} * 8'
  xxl: '{space.base} * 12'

size:
  control-s: '{space.base} * 8'
  control:   '{space.base} * 10'
  # For sites; no block needs it. kitsmith-ignore unused-token
  bar:       '{space.base} * 12'

radius:
  control: 6px
  card:    '{radius.control} * 2'
  round:   999px

shadow:
  color: 'fade({gray.950}, 14%)'
  card:  '0 1px 3px {shadow.color}'
  popup: '0 1px 3px {shadow.color}, 0 8px 24px {shadow.color}'
  # For sites; no block needs it. kitsmith-ignore unused-token
  focus: '0 0 0 2px {color.surface}, 0 0 0 4px {color.focus}'
