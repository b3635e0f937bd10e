({block: 'page', title: 'Hello', head: [{elem: 'css', url: 'hello.min.css'}], scripts: [{elem: 'js', url: 'hello.min.js'}], content: {block: 'note'}})
