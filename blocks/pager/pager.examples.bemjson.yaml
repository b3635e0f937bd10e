block: pager
attrs: {aria-label: Pages}
content:
  - {elem: item, mods: {to: previous}, attrs: {href: '#1', aria-label: Previous}}
  - {elem: item, attrs: {href: '#1'}, content: 1}
  - {elem: item, attrs: {aria-current: page}, content: 2}
  - {elem: item, attrs: {href: '#3'}, content: 3}
  - {elem: item, mods: {to: next}, attrs: {href: '#3', aria-label: Next}}
