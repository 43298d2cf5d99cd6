<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.github.groestl4j</groupId>
    <artifactId>groestl4j-parent</artifactId>
    <version>0.7.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>groestl4j-consumers</artifactId>
  <packaging>pom</packaging>
  <description>Programs that use the jar as its users do. `standalone` is no module: scripts/test-release builds it.</description>

  <modules>
    <module>android</module>
    <module>modular</module>
    <module>shaded</module>
    <module>spring-boot</module>
    <module>spark</module>
    <module>tests</module>
  </modules>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.groestl4j</groupId>
      <artifactId>groestl4j</artifactId>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
  </build>
</project>
