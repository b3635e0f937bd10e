exports: [android, swift, {format: compose, package: com.example.in}, flutter]
themes:
  dim: {media: '(prefers-color-scheme: dark)'}
