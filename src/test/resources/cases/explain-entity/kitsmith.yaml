content: [page.html]
