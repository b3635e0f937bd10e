extends: a
