color: {ink: '#003366', unused: '#ff00ff'}
font:
  sets:
    light:
      13: {font-size: 13px, line-height: 20px, font-weight: 300}
  variants:
    windows: [{use: {font-weight: 400}}]
    print: [{use: {font-weight: 500}}]
