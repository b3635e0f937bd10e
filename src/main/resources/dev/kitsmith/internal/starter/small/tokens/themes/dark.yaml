# Only what differs. theme.dark.css gets these and every token that refers to them.
color:
  page: '#14171d'
  surface: '#1d212a'
  border: '#303643'
  text: '#e8ebf0'
  text-muted: '#a3abb9'
  accent: 'tint({color.brand}, 40%)'
  accent-hover: 'tint({color.accent}, 15%)'
