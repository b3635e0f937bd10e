color:
  brand: '#1060c0'
