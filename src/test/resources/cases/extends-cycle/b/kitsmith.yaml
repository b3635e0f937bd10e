extends: [../a]
