space: {half: 40%}
