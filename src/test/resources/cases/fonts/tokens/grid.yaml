grid:
  breakpoints:
    small: {media: {max: 599px}, cols: 1, wrapper: 100%}
    large: {media: {min: 600px}, cols: 1, wrapper: 600px}
