extends: []
naming: {elem: __, mod: {name: --, value: _}, word: '[a-z0-9]+(?:-[a-z0-9]+)*'}
names: {grid: layout}
prefix: ui
tokens: ['tokens/**/*.{yaml,json}', '!**/{old,draft-?}/', '!tokens/*/x.*']
icons: [icons]
out: out
css: {properties: all, references: true, minify: false, sourceMap: true, hash: true}
sass: {engine: dart, prelude: [], loadPaths: []}
sprite: {engine: builtin, padding: 2, retina: 1.5, unpaired: skip, layout: packed, format: png}
themes: {dark: {selector: '[data-theme=dark]', media: '(prefers-color-scheme: dark)'}}
contrast: [{text: color.text, background: '#888', min: 1.5}]
exports: [css, scss, less, json, dtcg, js, tailwind, android, {format: java, package: a.b}]
