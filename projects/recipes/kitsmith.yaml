widgets:
  menu: {baseUrl: 'https://static.example.com/recipes/menu/'}
