widgets:
  menu: {baseUrl: 'https://static.example.com/auto/menu/'}
