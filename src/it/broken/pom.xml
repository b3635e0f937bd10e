<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>broken</artifactId>
  <version>1</version>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.kitsmith</groupId>
        <artifactId>kitsmith</artifactId>
        <version>@project.version@</version>
        <executions>
          <execution>
            <goals><goal>build</goal></goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
