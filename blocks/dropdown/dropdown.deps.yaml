mustDeps: [button, bem-dom]
shouldDeps: {elem: [toggle, menu, item]}
