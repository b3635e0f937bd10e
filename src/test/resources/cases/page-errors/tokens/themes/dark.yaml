ink: white
