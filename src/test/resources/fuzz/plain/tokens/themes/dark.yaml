color: {text: '#eee'}
