color:
  brand: '#0000ff'
  accent: '{color.brand}'
  link: '{color.accent}'
font:
  sets:
    text:
      13: {font-size: 13px, color: '{color.accent}'}
