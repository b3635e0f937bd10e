block: page
title: Home
content:
  - {block: button, content: Press, mix: {block: font, mods: {text: 15}}}
