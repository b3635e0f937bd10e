color: {accent: blue, link: {color.accent}, hover: 'shade({color.link}, 50%)'}
