tag: p
