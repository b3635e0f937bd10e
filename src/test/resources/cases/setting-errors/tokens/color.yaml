color: {text: '#111', page: '#fff'}
