color: {text: '#111'}
