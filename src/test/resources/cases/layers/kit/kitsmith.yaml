prefix: ui
out: never
css: {references: true}
