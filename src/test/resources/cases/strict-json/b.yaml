color: {acent: blue, gray-200: '#ddd'}
