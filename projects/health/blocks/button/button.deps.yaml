# Flat design: no raised look, and nothing inside that moves.
noDeps:
  - {mods: [default]}
  - {elem: [inner, text]}
