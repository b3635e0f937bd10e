color: {text: '#eee', fixed: red}
