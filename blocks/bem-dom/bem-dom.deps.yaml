mustDeps: {elem: [names, markup, render, block, life, declare, tree]}
