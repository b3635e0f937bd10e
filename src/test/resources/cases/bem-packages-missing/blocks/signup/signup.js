modules.define('signup', function (provide) { provide({}); });
