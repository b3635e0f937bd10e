widgets:
  menu: {baseUrl: 'https://static.example.com/news/menu/'}
