color:
  brand: '#1a62d6'
  veil: rgb(255 0 0 / 50%)
  surface: 'light-dark(#fff, #111)'
  mixed: 'color-mix(in srgb, #000 20%, #fff)'
space: {none: 0, m: 1.5rem, pull: -0.5px, half: 50%, huge: 3000000000px}
opacity: {faint: 40%}
motion: {quick: 0.2s}
font:
  size: {m: 14px}
  weight: {strong: 650}
  family: {body: 'Inter, serif'}
  sets:
    light:
      13: {font-family: system-ui, font-size: 13px, line-height: 18px, font-weight: 300}
