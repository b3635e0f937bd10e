tag: h1
