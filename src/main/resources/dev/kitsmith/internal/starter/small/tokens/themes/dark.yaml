# Only what differs. theme.dark.css gets these and every token that refers to them, such as the link.
color:
  page: '{color.gray.950}'
  surface: '{color.gray.900}'
  border: '{color.gray.800}'
  selection: '{color.tone.700}'
  text: '{color.gray.100}'
  text-muted: '{color.gray.300}'
  accent-contrast: 3
