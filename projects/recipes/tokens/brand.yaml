color:
  brand: '#b0480b'

radius:
  control: 10px
