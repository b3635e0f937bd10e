// Skips this project where Gradle is not on the path.
def name = File.separator == '/' ? 'gradle' : 'gradle.bat'
return System.getenv('PATH').split(File.pathSeparator).any { new File(it, name).isFile() }
