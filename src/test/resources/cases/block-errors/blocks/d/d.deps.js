({shouldDeps: require('./more')})
