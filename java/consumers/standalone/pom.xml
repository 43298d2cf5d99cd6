<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>standalone</artifactId>
  <version>1</version>
  <description>A user's project: it knows nothing of ours but one dependency.</description>

  <properties>
    <maven.compiler.source>8</maven.compiler.source>
    <maven.compiler.target>8</maven.compiler.target>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.groestl4j</groupId>
      <artifactId>groestl4j</artifactId>
      <version>0.7.0</version>
    </dependency>
  </dependencies>
</project>
