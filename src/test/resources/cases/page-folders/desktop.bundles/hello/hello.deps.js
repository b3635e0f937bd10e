exports.deps = [];
