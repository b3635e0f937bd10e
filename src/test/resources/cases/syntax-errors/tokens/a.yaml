space:
  large: {space.base} * 5
