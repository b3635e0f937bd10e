tag: two words
atrs: {}
js: 1
attrs: {href: "javascript:a()"}
