color: {text: '#111', link: '{color.text}', fixed: red}
size: 10px
font:
  sets:
    body:
      10:
        color: '{color.link}'
        font-size: '{size} * 2'
        background: 'tint({color.text}, 50%)'
        outline-color: '{color.fixed}'
