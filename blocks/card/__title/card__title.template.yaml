tag: h2
