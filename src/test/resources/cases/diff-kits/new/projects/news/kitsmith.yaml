prefix: news
