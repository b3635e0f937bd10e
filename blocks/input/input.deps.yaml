mustDeps: bem-dom
shouldDeps: {elem: control}
