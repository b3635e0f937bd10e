filter: none    # the dark theme turns the drawings light
