color:
  brand: '#0f5fc4'
