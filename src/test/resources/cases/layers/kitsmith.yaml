extends: kit
tokens: ['design/**/*.{json,yaml}']
