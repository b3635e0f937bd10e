attrs: {type: submit}
