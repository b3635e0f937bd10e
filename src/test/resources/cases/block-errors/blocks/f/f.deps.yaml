mustDeps: e
