color: {page: '#111', text: '#eee'}
