color: {brand: '#1a62d6', link: '{color.brand}', unused: red}
