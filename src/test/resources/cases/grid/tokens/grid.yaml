space: 8px
grid:
  gutter: '{space} * 2'
  default: wide
  percents: [33, 12.5]
  breakpoints:
    wide:   {media: {min: 40em}, cols: [1, 3], wrapper: 600px}
    narrow: {media: {max: 39.9375em}, cols: 1..2, wrapper: 300px}
