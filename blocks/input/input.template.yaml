tag: label
