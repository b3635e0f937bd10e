block: dropdown
content:
  - {elem: toggle, mix: {block: button}, content: Sort by}
  - elem: menu
    content:
      - {elem: item, attrs: {href: '#newest'}, content: Newest}
      - {elem: item, attrs: {href: '#read'}, content: Most read}
      - {elem: item, attrs: {href: '#discussed'}, content: Most discussed}
