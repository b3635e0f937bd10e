({block: 'signup', content: 'Join'})
