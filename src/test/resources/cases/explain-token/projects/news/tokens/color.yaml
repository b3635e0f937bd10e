color:
  accent: '#800000'
