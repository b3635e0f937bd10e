include: [other]
themes:
  dark: {selector: '[data-theme=dark]'}
widgets:
  note: {global: notes, methods: [add, fail], baseUrl: 'https://static.example.com/note/'}
