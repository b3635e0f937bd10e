font:
  sets: {light: {13: {font-size: 13px}}}
  variants:
    windows:
      - {set: ligth, use: {font-weight: 400}}
      - {except: [14], use: {font-weight: 400}}
      - {set: light}
    ../up: []
