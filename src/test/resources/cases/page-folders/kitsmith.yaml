pages: [desktop.bundles]
