# <div class="grid">
#   <div class="grid__row">
#     <div class="grid__col grid__col_medium_percent-50 grid__col_large_4">
grid:
  gutter: '{space.medium}'
  percents: [25, 33, 50, 66, 75, 100]
  # One cell is the wrapper divided by the largest column count: 80px, 90px and 100px here.
  breakpoints:
    small:  {media: {max: 767px},              cols: 1..4,  wrapper: 320px}
    medium: {media: {min: 768px, max: 1279px}, cols: 1..8,  wrapper: 720px}
    large:  {media: {min: 1280px},             cols: 1..12, wrapper: 1200px}
