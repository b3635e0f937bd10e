tag: button
attrs: {type: button}
