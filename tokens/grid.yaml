# A cell is 20px at every breakpoint: a wider screen has more cells, not wider ones.
grid:
  gutter: 20px
  default: small
  percents: [25, 33, 50, 66, 75, 100]
  breakpoints:
    small:  {media: {max: 1279px},              cols: 1..47, wrapper: 940px}
    medium: {media: {min: 1280px, max: 1339px}, cols: 1..59, wrapper: 1180px}
    large:  {media: {min: 1340px},              cols: 1..65, wrapper: 1300px}
