mustDeps: f
