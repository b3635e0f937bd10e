sass:
  engine: libsass
