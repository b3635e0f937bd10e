import java.util.zip.ZipFile

new ZipFile(new File(basedir, 'target/webapp-1.jar')).withCloseable { jar ->
  def entry = { path -> jar.getEntry("META-INF/resources/kitsmith/$path") }
  def text = { path -> jar.getInputStream(entry(path)).getText('ISO-8859-1') }

  assert text('shop/styles.css').contains('.cart{color:#1060c0;width:30px}')
  assert text('blog/styles.css').contains('.post{color:#1060c0;width:40px}')
  assert text('shop/manifest.json').contains('"styles.css"')
  assert entry('draft/styles.css') == null

  // Without Brotli's native library the tables are stored, and the magic number of 'head' shows.
  assert !text('shop/glyphs.woff2').contains('\u005f\u000f\u003c\u00f5')
}

assert new File(basedir, 'src/main/kitsmith/glyphs.lock.yaml').text.contains('star')

def log = new File(basedir, 'build.log').text
assert log.contains('The kit has no errors')
assert log =~ /\d+ findings?/
assert !log.contains('SLF4J')
assert !log.contains('war packaging')
