color:
  brand: '#c2203b'

radius:
  control: 2px
