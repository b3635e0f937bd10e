mustDeps: [link]
