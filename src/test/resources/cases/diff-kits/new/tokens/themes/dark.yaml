ink: '#eee'
