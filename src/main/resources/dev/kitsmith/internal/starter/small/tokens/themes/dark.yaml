# Only what differs. theme.dark.css gets these and every token that refers to them.
color:
  page: '#14171d'
  text: '#e8ebf0'
  accent: 'tint({color.brand}, 40%)'
