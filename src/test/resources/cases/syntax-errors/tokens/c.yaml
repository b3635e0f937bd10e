space:
	base: 4px
