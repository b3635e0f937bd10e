font:
  family:
    base: [system-ui, Segoe UI, Roboto, sans-serif]
  weight: {light: 300, regular: 400, bold: 700}

  # A style is its set's _default plus its own properties, and gives a class: .font_light_15.
  # _media applies above the narrowest breakpoint, to an element that also has .font_adaptive.
  sets:
    light:
      _default: {font-family: '{font.family.base}', font-weight: '{font.weight.light}'}
      15: {font-size: 15px, line-height: 20px, _media: {font-size: 17px, line-height: 24px}}
      30: {font-size: 30px, line-height: 36px, _media: {font-size: 48px, line-height: 56px}}
    regular:
      _default: {font-family: '{font.family.base}', font-weight: '{font.weight.regular}'}
      15: {font-size: 15px, line-height: 24px}
    bold:
      _default: {font-family: '{font.family.base}', font-weight: '{font.weight.bold}'}
      15: {font-size: 15px, line-height: 20px}

  # Thin type renders badly on Windows. This gives styles.windows.css, where small text is heavier.
  variants:
    windows:
      - {set: light, below: 24px, use: {font-weight: '{font.weight.regular}'}}
