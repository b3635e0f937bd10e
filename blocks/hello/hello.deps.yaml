mustDeps: [bem-dom, card, input]
shouldDeps: {elem: name}    # only the script renders it
