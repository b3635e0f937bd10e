color:
  brand: '#08756b'
