shouldDeps: {elem: mark}
