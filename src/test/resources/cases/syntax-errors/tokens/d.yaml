quiet: '{a}'
