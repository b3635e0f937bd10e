font:
  family: {base: [Bob's Sans, 3Dumb, Roboto, ui-sans-serif]}
  sets:
    light:
      _default: {font-family: '{font.family.base}', font-weight: 300}
      9:    {font-size: 9px, _media: {font-size: 11px, font-weight: 200}}
      13.5: {font-size: 13.5px, _media: {large: {font-size: 16px}}}
      15:   {font-size: 15px}
      24:   {font-size: 1.5rem}
  variants:
    windows:
      - {set: light, below: 24px, except: [15], use: {font-weight: 400}}
