widgets:
  menu: {baseUrl: 'https://static.example.com/health/menu/'}
