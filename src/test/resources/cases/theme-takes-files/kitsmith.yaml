themes:
  dark: {selector: .dark, tokens: [tokens/dark.json]}
  black: {selector: .black, tokens: ['tokens/d*.json', design]}
