color: {page: '#222'}
