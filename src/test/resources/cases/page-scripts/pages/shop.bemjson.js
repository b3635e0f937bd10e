({block: 'page', title: 'Shop', scripts: [{elem: 'js', url: 'visits.js'}, {elem: 'js', content: 'if (1 < 2) count();'}], content: 'Open'})
