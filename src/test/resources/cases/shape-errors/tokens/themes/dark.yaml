grid: {breakpoints: {small: {cols: 12}}}
