<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.github.groestl4j</groupId>
    <artifactId>groestl4j-consumers</artifactId>
    <version>0.7.0</version>
  </parent>
  <artifactId>consumer-android</artifactId>
  <description>The app that scripts/test-art compiles and runs. It is a module so that it is linted.</description>

  <properties>
    <maven.compiler.release>8</maven.compiler.release>
  </properties>

  <dependencies>
    <dependency>
      <groupId>de.sfuhrm</groupId>
      <artifactId>saphir-hash-core</artifactId>
    </dependency>
  </dependencies>
</project>
