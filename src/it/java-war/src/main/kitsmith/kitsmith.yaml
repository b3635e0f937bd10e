exports: [{format: java, package: example.ui}]
