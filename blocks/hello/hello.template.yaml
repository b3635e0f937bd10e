tag: form
js: true
