<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>without-native</artifactId>
  <version>1</version>
  <description>A user's project that gets our jar through a library, and wants no native code.</description>

  <properties>
    <maven.compiler.source>8</maven.compiler.source>
    <maven.compiler.target>8</maven.compiler.target>
  </properties>

  <dependencies>
    <!-- The adapter stands for any library that depends on groestl4j. -->
    <dependency>
      <groupId>io.github.groestl4j</groupId>
      <artifactId>groestl4j-saphir</artifactId>
      <version>0.7.0</version>
      <exclusions>
        <exclusion><groupId>io.github.groestl4j</groupId><artifactId>groestl4j</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>io.github.groestl4j</groupId>
      <artifactId>groestl4j</artifactId>
      <version>0.7.0</version>
      <classifier>java-only</classifier>
    </dependency>
  </dependencies>
</project>
