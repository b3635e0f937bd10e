shouldDeps:
  - {mods: [default]}
  - {elem: [inner, text]}
