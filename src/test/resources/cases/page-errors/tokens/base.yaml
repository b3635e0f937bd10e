ink: black
