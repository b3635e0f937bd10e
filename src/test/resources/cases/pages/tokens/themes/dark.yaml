ink: white
paper: black
spare: 2px
