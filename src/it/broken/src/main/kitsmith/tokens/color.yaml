color:
  brand: '#1060c0'
  link: '{color.brend}'
