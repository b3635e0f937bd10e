css: {references: true}
exports: [scss, less, json, dtcg, js, java, tailwind, android]
