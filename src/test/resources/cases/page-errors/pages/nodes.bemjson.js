({
  block: 'page',
  title: 'Errors',
  content: [
    {tag: 'a', attrs: {href: 'javascript:a()'}},
    {html: '<a href="javascript:b()">b</a>'},
    {tag: 'img', content: 'text'},
    {tag: 'textarea', content: {tag: 'b'}},
    {attrs: {style: {color: 'red'}}},
    {block: 'c', mods: {size: 'very big'}},
    {tag: 'img', attrs: {src: 'nowhere.png'}},
  ],
})
