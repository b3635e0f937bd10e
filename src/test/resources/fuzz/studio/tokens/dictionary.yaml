sd:
  ink: {value: {r: 1, g: 2, b: 3, a: 0.5}, comment: Ink, attributes: {category: color}}
  hue: {value: {h: 10, s: 50, l: 50}, deprecated: true}
  hover: {value: 'color({sd.ink.value} l(+10%) a(50%))', pressed: {value: '{sd.ink}'}}
  quote: {value: a"b, type: content}
  pair: {value: {x: 1px, y: [2px, 3px]}}
