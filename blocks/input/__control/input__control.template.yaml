tag: input
