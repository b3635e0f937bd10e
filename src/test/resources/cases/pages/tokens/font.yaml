font:
  sets:
    text:
      15: {font-size: 15px}
      20: {font-size: 20px}
  variants:
    windows: [{use: {font-weight: 400}}]
