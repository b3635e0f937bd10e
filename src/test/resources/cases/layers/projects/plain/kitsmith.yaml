css: {references: false}
