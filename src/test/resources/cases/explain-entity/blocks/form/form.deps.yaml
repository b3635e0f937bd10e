shouldDeps: [button]
