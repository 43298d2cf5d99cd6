<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.github.groestl4j</groupId>
    <artifactId>groestl4j-parent</artifactId>
    <version>0.7.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>groestlsum</artifactId>
  <name>groestlsum</name>
  <description>Prints and checks Grøstl checksums.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.groestl4j</groupId>
      <artifactId>groestl4j</artifactId>
    </dependency>
    <dependency>
      <groupId>commons-cli</groupId>
      <artifactId>commons-cli</artifactId>
    </dependency>
    <dependency>
      <groupId>commons-io</groupId>
      <artifactId>commons-io</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-lang3</artifactId>
    </dependency>
    <!-- JNA is loaded only on Windows, to read the command line in Unicode and to ask about the
         console and the output file. -->
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
    </dependency>
    <dependency>
      <groupId>de.sfuhrm</groupId>
      <artifactId>saphir-hash-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer-api</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- By default, string concatenation uses invokedynamic, and linking those calls would
               slow down every start of groestlsum. -->
          <compilerArgs combine.children="append"><arg>-XDstringConcat=inline</arg></compilerArgs>
        </configuration>
        <executions>
          <execution>
            <id>entry-point</id>
            <goals><goal>compile</goal></goals>
            <configuration>
              <release>8</release>
              <compileSourceRoots><root>${project.basedir}/src/main/java8</root></compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <id>runnable</id>
            <configuration>
              <outputFile>${project.build.directory}/groestlsum.jar</outputFile>
              <filters combine.children="append">
                <filter>
                  <artifact>net.java.dev.jna:jna</artifact>
                  <includes><include>com/sun/jna/**/*.class</include><include>com/sun/jna/win32-*/*</include></includes>
                </filter>
              </filters>
              <transformers combine.children="append">
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>io.github.groestl4j.cli.Start</mainClass>
                  <manifestEntries>
                    <!-- StandardOutput needs a private constructor of FileDescriptor. -->
                    <Add-Opens>java.base/java.io</Add-Opens>
                    <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
                    <Implementation-Version>${project.version}</Implementation-Version>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
            <goals><goal>shade</goal></goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <test.jar>${project.build.directory}/groestlsum.jar</test.jar>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution><goals><goal>integration-test</goal><goal>verify</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Builds groestlsum's archive. Only scripts/build-all turns this profile on, since the jar in
         the archive must have the native library of every desktop platform. -->
    <profile>
      <id>archive</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <phase>prepare-package</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <target>
                    <delete dir="target/archive"/>
                    <java classname="io.github.groestl4j.cli.options.ShareFolder" classpathref="maven.compile.classpath" fork="true" failonerror="true">
                      <arg file="target/archive/share"/>
                      <arg value="${project.version}"/>
                      <arg value="${project.build.outputTimestamp}"/>
                    </java>
                    <unzip src="${commons-cli:commons-cli:jar}" dest="target/archive/licenses/commons-cli">
                      <patternset id="notice" includes="META-INF/NOTICE.txt"/>
                      <flattenmapper/>
                    </unzip>
                    <unzip src="${commons-io:commons-io:jar}" dest="target/archive/licenses/commons-io">
                      <patternset refid="notice"/>
                      <flattenmapper/>
                    </unzip>
                    <unzip src="${org.apache.commons:commons-lang3:jar}" dest="target/archive/licenses/commons-lang">
                      <patternset refid="notice"/>
                      <flattenmapper/>
                    </unzip>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId>
            <version>3.8.0</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals><goal>single</goal></goals>
                <configuration>
                  <descriptors><descriptor>src/archive/assembly.xml</descriptor></descriptors>
                  <appendAssemblyId>false</appendAssemblyId>
                  <attach>false</attach>
                  <tarLongFileMode>posix</tarLongFileMode>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
