mustDeps: [spinner]
