color:
  accent: '#008000'
  glow: '{color.accent}'
