<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.github.groestl4j</groupId>
    <artifactId>groestl4j-consumers</artifactId>
    <version>0.7.0</version>
  </parent>
  <artifactId>consumer-modular</artifactId>
  <description>A named module, for the module path and jlink.</description>
</project>
