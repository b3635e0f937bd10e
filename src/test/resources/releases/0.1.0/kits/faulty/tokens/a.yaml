link: '{nowhere}'
