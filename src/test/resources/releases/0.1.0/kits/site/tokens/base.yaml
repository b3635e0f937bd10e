color:
  brand: '#1a62d6'
  page: '#fff'
  text: '#111'
  link: '{color.brand}'
  linkHover: 'shade({color.link}, 20%)'
  on-brand: 'readable-on({color.brand}, #fff, #000)'
space: {base: 4px, wide: '{space.base} * 4'}

font:
  sets:
    light:
      _default: {font-weight: 300}
      15: {font-size: 15px, _media: {font-size: 17px}}
  variants:
    windows:
      - {set: light, below: 24px, use: {font-weight: 400}}

grid:
  gutter: '{space.wide}'
  percents: [50]
  breakpoints:
    small: {media: {max: 767px}, cols: 1, wrapper: 320px}
    large: {media: {min: 768px}, cols: 1..2, wrapper: 720px}
