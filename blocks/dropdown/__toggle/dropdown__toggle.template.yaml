tag: summary
