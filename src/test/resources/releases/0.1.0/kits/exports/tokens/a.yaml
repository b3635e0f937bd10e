color: {brand: '#1a62d6', onAccent: '{color.brand}'}
space: {2xl: 2rem}
