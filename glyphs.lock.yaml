# Kitsmith keeps each icon's code point here. Commit this file.
version: 1
glyphs:
  "arrow-left": U+E000
  "arrow-right": U+E001
  "bookmark": U+E002
  "check": U+E003
  "clock": U+E004
  "comment": U+E005
  "external": U+E006
  "heart": U+E007
  "pin": U+E008
  "play": U+E009
  "star": U+E00A
  "sun": U+E00B
