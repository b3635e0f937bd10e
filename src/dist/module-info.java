/** Kitsmith and its libraries as the one module that runtime.mjs links into a Java runtime. */
module dev.kitsmith.linked {
  requires java.desktop;
  requires java.logging;
  requires jdk.charsets;
  requires jdk.httpserver;

  uses org.slf4j.spi.SLF4JServiceProvider;

  provides org.slf4j.spi.SLF4JServiceProvider with
      org.slf4j.nop.NOPServiceProvider;
}
