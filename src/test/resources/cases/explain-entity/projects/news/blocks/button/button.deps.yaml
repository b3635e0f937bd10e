noDeps: [spinner]
