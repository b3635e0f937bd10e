color: {text: '#111', link: 'tint({color.text}, 20%)'}
space: {0.5: 2px, large: '{space.0.5} * 5', time: 1s}
font:
  family: [Helvetica Neue, sans-serif]
  sets:
    light:
      _default: {font-family: '{font.family}', font-weight: 300, color: '{color.text}'}
      9: {font-size: 9px, _media: {font-size: 11px}}
      13.5: {font-size: 1rem, _media: {large: {line-height: 20px}}}
  variants:
    windows: [{set: light, below: 24px, except: [9], use: {font-weight: 400}}]
grid:
  gutter: '{space.large}'
  default: small
  percents: [33, 50]
  breakpoints:
    small: {media: {max: 799px}, cols: 1..3, wrapper: 600px}
    medium: {media: {min: 800px, max: 999px}, cols: [1, 4], wrapper: 800px}
    large: {media: {min: 1000px}, cols: 5, wrapper: 1000px}
