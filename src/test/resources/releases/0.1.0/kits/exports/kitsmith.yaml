exports: [css, scss, less, json, dtcg, js, {format: java, package: com.example}, tailwind, android]
