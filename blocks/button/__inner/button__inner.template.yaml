tag: span
