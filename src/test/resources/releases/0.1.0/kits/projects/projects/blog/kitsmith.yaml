css: {minify: true, sourceMap: true}
