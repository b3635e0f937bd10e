padding: '{space.l}'
radius: '{radius.card}'
