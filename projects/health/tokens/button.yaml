button:
  radius: '{radius.round}'
  padding: '{space.l}'
