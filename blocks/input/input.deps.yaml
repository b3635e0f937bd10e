shouldDeps: {elem: control}
