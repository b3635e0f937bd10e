core:
  red: {type: color, value: '#f00', description: Red}
  soft: {type: color, value: 'rgba({red}, 0.5)'}
  light:
    type: color
    value: $red
    $extensions: {studio.tokens: {modify: {type: lighten, value: '0.2', space: lch}}}
  mixed:
    type: color
    value: '{red}'
    $extensions: {studio.tokens: {modify: {type: mix, value: 0.5, space: hsl, color: '{light}'}}}
  gap: {type: spacing, value: '8 roundTo(2^3 / 3, 1)'}
  fog: {type: opacity, value: 50%}
  bold: {type: fontWeights, value: Bold Italic}
  label: {type: text, value: Hello}
  logo: {type: asset, value: a.png}
  drop: {type: boxShadow, value: [{x: 0, y: 2, blur: 1, color: '{soft}', type: innerShadow}]}
  edge: {type: border, value: {width: 1, color: '{red}'}}
  card: {type: composition, value: {fill: '{red}', spacing: 4}}
  body:
    type: typography
    value: {fontFamily: A B, fontWeight: '{bold}', fontSize: 12, lineHeight: 150%, letterSpacing: -2%, textCase: none}
dark:
  red: {type: color, value: '#800'}
$metadata: {tokenSetOrder: [core, dark]}
$themes:
  - {id: a, name: Light, group: Mode, selectedTokenSets: {core: enabled, dark: disabled}}
  - {id: b, name: Dark, group: Mode, selectedTokenSets: {core: source, dark: enabled}}
