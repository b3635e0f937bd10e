collections:
  - {id: c, name: Theme, defaultModeId: l, modes: [{modeId: l, name: Light}, {modeId: d, name: Dark}]}
  - {id: r, name: Library, remote: true, modes: {v: Value}}
  - name: Styles
    modes:
      - name: Style
        variables:
          - {name: title, type: typography, isAlias: false, value: {fontSize: 32, fontFamily: Lato, fontWeight: Bold, lineHeight: 120, lineHeightUnit: PERCENT}}
          - {name: card, type: effect, isAlias: false, value: {effects: [{type: DROP_SHADOW, color: {r: 0, g: 0, b: 0, a: 0.2}, offset: {x: 0, y: 2}, radius: 4, spread: 0}]}}
variables:
  - {id: a, name: bg/page, variableCollectionId: c, resolvedType: COLOR, valuesByMode: {l: {r: 1, g: 0.2, b: 0, a: 1}, d: {type: VARIABLE_ALIAS, id: z}}}
  - {id: b, name: bg/card, variableCollectionId: c, resolvedType: COLOR, valuesByMode: {l: {type: VARIABLE_ALIAS, id: a}, d: {type: VARIABLE_ALIAS, id: a}}}
  - {id: z, name: blue, variableCollectionId: r, resolvedType: COLOR, valuesByMode: {v: {r: 0, g: 0, b: 1}}}
