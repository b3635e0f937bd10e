duration:
  fast: 100ms                     # hover and press
  # For sites; no block needs it. kitsmith-ignore unused-token
  slow: '{duration.fast} * 2.5'   # opening and closing

easing:
  standard: cubic-bezier(0.2, 0, 0, 1)
