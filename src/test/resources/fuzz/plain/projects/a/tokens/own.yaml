space: {0.5: 3px}
