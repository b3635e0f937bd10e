block('signup').tag()('form');
