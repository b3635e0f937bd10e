mustDeps: button
shouldDeps: {elem: [toggle, menu, item]}
