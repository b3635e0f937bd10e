def log = new File(basedir, 'build.log').text

assert log.contains('color.yaml:[3,10] unknown token {color.brend}')
assert log.contains('did you mean {color.brand}?')
assert log.contains('1 error for the kit in')
assert !log.contains('\tat ')
assert !new File(basedir, 'target/classes').exists()
