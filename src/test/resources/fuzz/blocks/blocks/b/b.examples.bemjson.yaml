One: {block: b, mods: {m: v}, content: [x, {elem: e, tag: i}]}
Two: [{html: <br>}]
