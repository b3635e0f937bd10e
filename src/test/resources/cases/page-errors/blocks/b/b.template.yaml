[tag]
