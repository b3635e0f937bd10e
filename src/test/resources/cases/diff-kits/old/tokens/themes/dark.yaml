ink: '#fff'
