font:
  sets:
    light:
      13: {font-size: 13, line-height: 16px}
      15: {font-size: 15px, _medai: {font-size: 17px}}
  variants:
    windows: [{use: {font-weight: 400}}]
grid:
  guter: 20px
  breakpoints:
    small:  {media: {max: 1200px}, cols: 47, wrapper: 940px}
    medium: {media: {min: 1280px, max: 1340px}, cols: 59, wrapper: 1180px}
    large:  {media: {min: 1340px}, cols: 65, wrapper: 1300px}
