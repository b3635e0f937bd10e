font:
  family:
    base: [Roboto, Helvetica Neue, Arial, sans-serif]
  weight: {light: 300, regular: 400, medium: 500, bold: 700}

  # Each size of a set is a class, such as .font_light_15. Lines sit on a 4px rhythm.
  # _media is the size on wider screens, for elements that also have .font_adaptive.
  sets:
    light:
      _default: {font-family: '{font.family.base}', font-weight: '{font.weight.light}'}
      15: &body    {font-size: 15px, line-height: 20px, _media: {font-size: 17px, line-height: 24px}}
      20: &lead    {font-size: 20px, line-height: 28px, _media: {font-size: 22px, line-height: 32px}}
      30: &title   {font-size: 30px, line-height: 36px, _media: {font-size: 34px, line-height: 40px}}
      40: &display {font-size: 40px, line-height: 48px, _media: {font-size: 48px, line-height: 56px}}
    regular:
      _default: {font-family: '{font.family.base}', font-weight: '{font.weight.regular}'}
      11: &caption {font-size: 11px, line-height: 16px, letter-spacing: 0.02em}
      13: &small   {font-size: 13px, line-height: 16px, _media: {font-size: 15px, line-height: 20px}}
      15: *body
      17: &article {font-size: 17px, line-height: 24px, _media: {font-size: 19px, line-height: 28px}}
    medium:
      _default: {font-family: '{font.family.base}', font-weight: '{font.weight.medium}'}
      11: *caption
      13: *small
      15: *body
      17: *article
      20: *lead
    bold:
      _default: {font-family: '{font.family.base}', font-weight: '{font.weight.bold}'}
      15: *body
      20: *lead
      24: {font-size: 24px, line-height: 32px, _media: {font-size: 28px, line-height: 36px}}
      30: *title
      40: *display

  variants:
    # Small light text is too faint on Windows, so styles.windows.css sets it in regular.
    windows:
      - {set: light, below: 24px, use: {font-weight: '{font.weight.regular}'}}
