extends: base
naming: two-dashes
prefix: ui
names: {glyph: sign}
css: {hash: true, references: true, properties: used}
sass: {engine: libsass}
