widgets:
  menu: {global: menu, methods: [draw], baseUrl: 'https://static.example.com/menu/'}
