size: '{space.base} * 7'
default: {color: '{color.text-muted}', mark: '{color.surface-hover}'}
current: {color: '{color.text}', mark: '{color.accent}'}
