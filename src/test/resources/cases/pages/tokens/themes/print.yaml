paper: none
