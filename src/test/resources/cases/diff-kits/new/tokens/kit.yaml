space: {base: 5px, large: '{space.base} * 5', fresh: 2px}
ink: '#000'
font:
  sets:
    light:
      13: {font-size: 14px, font-weight: 300}
  variants:
    windows:
      - {use: {font-weight: 500}}
grid:
  gutter: 20px
  breakpoints:
    small: {media: {max: 999px}, cols: 3, wrapper: 800px}
    large: {media: {min: 1000px}, cols: 6, wrapper: 1000px}
