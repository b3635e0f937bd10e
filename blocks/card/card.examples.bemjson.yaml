Story:
  block: card
  attrs: {style: 'max-width: 320px'}
  content:
    - {elem: cover}
    - {elem: label, content: Travel}
    - {elem: title, content: Seven lakes you can reach by train}
    - {elem: text, content: 'No car needed: each is a short walk from its station.'}
    - elem: meta
      content:
        - {tag: span, content: [{block: glyph, tag: i, mods: {name: clock}}, 6 min]}
        - {tag: span, content: [{block: glyph, tag: i, mods: {name: comment}}, 59]}

Text only:
  block: card
  content:
    - {elem: title, content: Morning briefing}
    - {elem: text, content: Today’s news in nine minutes.}
