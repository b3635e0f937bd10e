color:
  brand: red
