color: {brand: '#8fb4f0'}
