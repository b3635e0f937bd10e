tag: article
