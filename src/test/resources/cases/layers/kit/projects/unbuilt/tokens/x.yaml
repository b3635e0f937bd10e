x: '{broken}'
