<?xml version="1.0" encoding="UTF-8"?>
<!-- Maven only fills the local repository here. verify.groovy runs Gradle. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>gradle</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
</project>
