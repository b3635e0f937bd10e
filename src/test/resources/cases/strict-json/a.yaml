color: {accent: red, gray-100: '#eee'}
