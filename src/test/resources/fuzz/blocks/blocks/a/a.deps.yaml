- mustDeps: [b, {block: c, mod: m, val: v}]
  shouldDeps: [{elems: [e, {elem: f, mods: {m: [v, true]}}]}, {block: b, elem: [e], mods: [m]}]
  noDeps: {block: c, mods: {m: '*'}}
- {tech: js, include: false, mods: {m: v}, shouldDeps: {block: b, tech: css}}
