ink: black
paper: white
gap: 4px
spare: 1px
