tag: a
