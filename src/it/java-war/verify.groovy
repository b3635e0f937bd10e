def classes = new File(basedir, 'target/classes')
new URLClassLoader([classes.toURI().toURL()] as URL[]).withCloseable { loader ->
  assert loader.loadClass('example.Mail').getField('HEADING').get(null) == 'color: #1060c0'
}
assert new File(basedir, 'target/generated-sources/kitsmith/example/ui/Tokens.java').isFile()
assert new File(classes, 'example/ui/Tokens.class').isFile()
assert new File(classes, 'META-INF/resources/kitsmith/default/Tokens.java').isFile()

def log = new File(basedir, 'build.log').text
assert log.contains('With war packaging')
assert log.contains('kitsmith:serve')
