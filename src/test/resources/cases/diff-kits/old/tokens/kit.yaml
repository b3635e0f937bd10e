space: {base: 4px, large: '{space.base} * 5', gone: 1px}
ink: '#000'
font:
  sets:
    light:
      13: {font-size: 13px, font-weight: 300}
      15: {font-size: 15px, font-weight: 300}
  variants:
    windows:
      - {use: {font-weight: 400}}
grid:
  gutter: 20px
  breakpoints:
    small: {media: {max: 999px}, cols: 4, wrapper: 800px}
    large: {media: {min: 1000px}, cols: 5, wrapper: 1000px}
