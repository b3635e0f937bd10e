import java.util.zip.ZipFile

// The build file is the manual's recipe, unchanged.
def recipe = (new File(docs, 'java.md').getText('UTF-8') =~ /(?s)```kotlin\n(.*?)```/)[0][1]
new File(basedir, 'build.gradle.kts').setText(recipe, 'UTF-8')

def launcher = File.separator == '/' ? ['gradle'] : ['cmd', '/c', 'gradle']
def options = ['--offline', '--no-daemon', '--gradle-user-home', 'gradle-home']
def command = launcher + options + ['-Dmaven.repo.local=' + localRepositoryPath, 'jar']
def gradle = new ProcessBuilder(command).directory(basedir).redirectErrorStream(true).start()
def log = gradle.inputStream.text
assert gradle.waitFor() == 0 : log

new ZipFile(new File(basedir, 'build/libs/shop.jar')).withCloseable { jar ->
  def css = jar.getInputStream(jar.getEntry('META-INF/resources/kitsmith/default/styles.css')).text
  assert css.contains('.cart {\n  color: #1060c0;\n  width: 30px;\n}')
}
