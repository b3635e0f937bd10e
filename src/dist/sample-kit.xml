<?xml version="1.0" encoding="UTF-8"?>
<!-- What `kitsmith init` copies in full. Both launchers list these paths too. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>sample-kit</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>

  <fileSets>
    <fileSet>
      <includes>
        <include>kitsmith.yaml</include>
        <include>glyphs.lock.yaml</include>
        <include>tokens/**</include>
        <include>icons/**</include>
        <include>blocks/**</include>
        <include>pages/**</include>
        <include>projects/**</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
