- shouldDeps:
    - {elem: [bar, logo, item, control, icon, popup, content, search]}
    - {block: icon, mods: {name: '*', inverted: true}}    # a config may name any icon
# Scripts only: in the styles, the block's reset must precede its elements.
- tech: js
  mustDeps:
    - bem-dom
    - {elem: [layout, dom, item, button, opener, dropdown, suggest, search, group, bar, view, keys]}
