color: {accent: red, hovre: pink}
