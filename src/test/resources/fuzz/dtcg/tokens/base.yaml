color:
  $type: color
  a:
    $root: {$value: {colorSpace: srgb, components: [1, 0.5, 0], alpha: 0.5, hex: '#ff8000'}}
    b: {$value: {colorSpace: oklch, components: [0.7, 0.3, none]}, $description: Wide}
  old: {$value: '#00000080', alpha: 0.2, $deprecated: Use a, $extensions: {a.b: [1]}}
size:
  $type: dimension
  s: {$value: {value: 1, unit: rem}}
  m: {$ref: '#/size/s'}
  l: {$value: {value: {$ref: '#/color/a/b/$value/components/0'}, unit: px}}
copy: {$extends: '{size}', s: {$value: '{size.l}'}}
ease: {$type: cubicBezier, $value: [0, 0.5, 1, 1]}
move: {$type: transition, $value: {duration: {value: 1, unit: s}, delay: 20, timingFunction: '{ease}'}}
line:
  $type: border
  $value: {color: '{color.a.$root}', width: 1px, style: {dashArray: ['{size.s}'], lineCap: round}}
shade:
  $type: shadow
  $value: [{color: '{color.a.b}', offsetX: 0px, offsetY: '{size.m}', blur: 2px, spread: 0px, inset: true}]
fill: {$type: gradient, $value: [{color: red, position: 0}, {color: '{color.a.b}', position: 1}]}
body:
  $type: typography
  $value: {fontFamily: [A B, serif], fontSize: '{size.s}', fontWeight: semi-bold, lineHeight: 1.5, letterSpacing: 1px}
