tag: details
js: true
