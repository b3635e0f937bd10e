font: {size: {m: 18px}}
heading: {fontSize: 40px}
space: {m: 2rem}
type: 2px
double: 2px
