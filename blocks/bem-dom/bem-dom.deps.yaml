mustDeps: {elem: [names, render, block, life, declare, tree]}
