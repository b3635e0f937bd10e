# After the default look wherever that is built, without asking for it.
mustDeps: {mods: [default], include: false}
