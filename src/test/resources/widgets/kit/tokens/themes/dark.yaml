color: {ink: '#ccddee', unused: '#00ff00'}
