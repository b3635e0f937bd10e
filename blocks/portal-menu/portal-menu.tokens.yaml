toolbar-height: '{space.base} * 14'
submenu-height: '{space.base} * 11'
control-height: '{space.base} * 9'
max-width: 1300px                   # of the content; the background spans the page
search-width: '{space.base} * 64'   # the form's base width
popup-width: '{space.base} * 52'    # at least
radius: '{radius.control}'
z-index: 100
