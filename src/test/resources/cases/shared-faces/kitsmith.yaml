# No class asks for the blocks that declare fonts.
content: site.html
