tag: button
attrs: {type: button, style: 'margin: var(--gap)'}
