<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.github.groestl4j</groupId>
    <artifactId>groestl4j-consumers</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>consumer-tests</artifactId>
  <description>Runs each consumer, and the examples in the docs, in JVMs of their own.</description>

  <dependencies>
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.osgi</artifactId>
      <version>3.24.300</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>de.sfuhrm</groupId>
      <artifactId>saphir-hash-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.appmattus.crypto</groupId>
      <artifactId>cryptohash-jvm</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration><skipIfEmpty>true</skipIfEmpty></configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <classesDirectory>${project.build.outputDirectory}</classesDirectory>
          <systemPropertyVariables>
            <test.version>${project.version}</test.version>
            <test.repository>${settings.localRepository}</test.repository>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution><goals><goal>integration-test</goal><goal>verify</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
