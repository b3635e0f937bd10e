# Kitsmith keeps each icon's code point here. Commit this file.
version: 1
glyphs:
  "gone": U+E000
  "up": U+E001
