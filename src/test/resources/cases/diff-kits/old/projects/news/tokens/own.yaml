space: {large: 30px}
