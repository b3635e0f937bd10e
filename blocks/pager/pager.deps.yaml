shouldDeps: {elem: item}
