<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" child.project.url.inherit.append.path="false">
  <modelVersion>4.0.0</modelVersion>
  <groupId>io.github.groestl4j</groupId>
  <artifactId>groestl4j-parent</artifactId>
  <version>0.6.0</version>
  <packaging>pom</packaging>

  <name>groestl4j parent</name>
  <description>The Grøstl hash function for Java, with native kernels.</description>
  <url>${release.url}</url>
  <inceptionYear>2026</inceptionYear>
  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
    </license>
  </licenses>
  <developers>
    <developer><id>groestl4j</id><name>The groestl4j developers</name></developer>
  </developers>
  <scm child.scm.url.inherit.append.path="false" child.scm.connection.inherit.append.path="false"
       child.scm.developerConnection.inherit.append.path="false">
    <url>${release.url}</url>
    <connection>scm:git:${release.url}.git</connection>
    <developerConnection>scm:git:${release.url}.git</developerConnection>
    <tag>v${project.version}</tag>
  </scm>

  <modules>
    <module>native</module>
    <module>java/core</module>
    <module>java/saphir</module>
    <module>java/cli</module>
    <module>bench</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
    <maven.compiler.release>17</maven.compiler.release>
    <!-- These defaults give a Java-only jar. The profiles below override them on each host for
         which a native library can be built. -->
    <native.platform>none</native.platform>
    <native.skip>true</native.skip>
    <native.phase>none</native.phase>
    <native.werror>OFF</native.werror>
    <!-- Which folders of native/target/lib go into the jar. -->
    <native.bundle>${native.platform}</native.bundle>
    <!-- The URL of the project's repository. scripts/release sets it from its argument. -->
    <release.url/>
    <!-- Only the modules that users depend on are published. Each of those sets this to false. -->
    <release.skip>true</release.skip>
    <excludedGroups>slow</excludedGroups>
    <test.jvmOptions/>
    <jazzer.version>0.30.0</jazzer.version>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>io.github.groestl4j</groupId>
        <artifactId>groestl4j</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.apache.commons</groupId>
        <artifactId>commons-lang3</artifactId>
        <version>3.22.0</version>
      </dependency>
      <dependency>
        <groupId>info.picocli</groupId>
        <artifactId>picocli</artifactId>
        <version>4.7.7</version>
      </dependency>
      <!-- groestlsum parses its options with Commons CLI, since picocli takes too long to
           start. -->
      <dependency>
        <groupId>commons-cli</groupId>
        <artifactId>commons-cli</artifactId>
        <version>1.11.0</version>
      </dependency>
      <dependency>
        <groupId>com.google.code.gson</groupId>
        <artifactId>gson</artifactId>
        <version>2.15.0</version>
      </dependency>
      <dependency>
        <groupId>net.java.dev.jna</groupId>
        <artifactId>jna</artifactId>
        <version>5.19.1</version>
      </dependency>
      <dependency>
        <groupId>com.code-intelligence</groupId>
        <artifactId>jazzer-api</artifactId>
        <version>${jazzer.version}</version>
      </dependency>
      <dependency>
        <groupId>de.sfuhrm</groupId>
        <artifactId>saphir-hash-core</artifactId>
        <version>3.0.10</version>
      </dependency>
      <dependency>
        <groupId>com.appmattus.crypto</groupId>
        <artifactId>cryptohash-jvm</artifactId>
        <version>1.0.2</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <!-- Nullness annotations for NullAway. They are needed only at compile time. -->
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin><artifactId>maven-antrun-plugin</artifactId><version>3.2.0</version></plugin>
        <plugin><artifactId>maven-clean-plugin</artifactId><version>3.5.0</version></plugin>
        <!-- Deploying is skipped here in the configuration, so that no command-line property can
             turn it back on. Only the profile `release` overrides this setting. -->
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.2.0</version>
          <configuration><skip>true</skip></configuration>
        </plugin>
        <plugin><artifactId>maven-dependency-plugin</artifactId><version>3.11.0</version></plugin>
        <plugin>
          <artifactId>maven-failsafe-plugin</artifactId>
          <version>3.5.6</version>
          <!-- Two forks, since the integration tests mostly wait for other JVMs to start. -->
          <configuration><forkCount>2</forkCount></configuration>
        </plugin>
        <plugin><artifactId>maven-install-plugin</artifactId><version>3.2.0</version></plugin>
        <plugin><artifactId>maven-jar-plugin</artifactId><version>3.5.1</version></plugin>
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <version>3.12.0</version>
          <configuration>
            <doclint>all,-missing</doclint>
            <notimestamp>true</notimestamp>
            <quiet>true</quiet>
          </configuration>
          <executions>
            <execution><goals><goal>jar</goal></goals></execution>
          </executions>
        </plugin>
        <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
        <plugin>
          <artifactId>maven-shade-plugin</artifactId>
          <version>3.6.2</version>
          <configuration>
            <createDependencyReducedPom>false</createDependencyReducedPom>
            <transformers>
              <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                <resource>META-INF/NOTICE.txt</resource>
              </transformer>
              <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                <resource>META-INF/LICENSE.txt</resource>
              </transformer>
            </transformers>
            <filters>
              <filter>
                <artifact>*:*</artifact>
                <excludes>
                  <exclude>META-INF/MANIFEST.MF</exclude>
                  <exclude>META-INF/versions/*/module-info.class</exclude>
                  <exclude>module-info.class</exclude>
                  <exclude>lib/**</exclude><!-- Android's native libraries -->
                </excludes>
              </filter>
            </filters>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-source-plugin</artifactId>
          <version>3.4.0</version>
          <executions>
            <execution><goals><goal>jar-no-fork</goal></goals></execution>
          </executions>
        </plugin>
        <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.6</version></plugin>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>properties-maven-plugin</artifactId>
          <version>1.2.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
          <configuration>
            <compilerArgs><arg>-Xlint:all,-options,-processing,-classfile,-path</arg></compilerArgs>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <id>has-a-jdk</id>
            <inherited>false</inherited>
            <goals><goal>enforce</goal></goals>
            <configuration>
              <failFast>true</failFast>
              <rules>
                <requireJavaVersion>
                  <version>[17,)</version>
                  <message>The build needs a JDK 17 or later, but ${java.home} is Java ${java.specification.version}. Set JAVA_HOME.</message>
                </requireJavaVersion>
                <!-- Every JDK has this file of the compiler's, and no JRE does. -->
                <requireFilesExist>
                  <files><file>${java.home}/lib/ct.sym</file></files>
                  <message>The build needs a JDK 17 or later, but ${java.home} is only a JRE. Set JAVA_HOME.</message>
                </requireFilesExist>
              </rules>
            </configuration>
          </execution>
          <execution>
            <id>no-plain-deploy</id>
            <phase>deploy</phase>
            <goals><goal>enforce</goal></goals>
            <configuration>
              <rules>
                <alwaysFail>
                  <message>A plain build has the library of this host at most, so it is never deployed. See RELEASING.md.</message>
                </alwaysFail>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The architecture is read as a property, so that -Dos.arch can stand in for another host. -->
    <profile>
      <id>linux-x86_64</id>
      <activation>
        <os><name>linux</name></os>
        <property><name>os.arch</name><value>amd64</value></property>
      </activation>
      <properties>
        <native.platform>linux-x86_64</native.platform>
        <native.skip>false</native.skip>
        <native.phase>compile</native.phase>
      </properties>
    </profile>
    <profile>
      <id>linux-aarch64</id>
      <activation>
        <os><name>linux</name></os>
        <property><name>os.arch</name><value>aarch64</value></property>
      </activation>
      <properties>
        <native.platform>linux-aarch64</native.platform>
        <native.skip>false</native.skip>
        <native.phase>compile</native.phase>
      </properties>
    </profile>
    <profile>
      <id>linux-armv7</id>
      <activation>
        <os><name>linux</name></os>
        <property><name>os.arch</name><value>arm</value></property>
      </activation>
      <properties>
        <native.platform>linux-armv7</native.platform>
        <native.skip>false</native.skip>
        <native.phase>compile</native.phase>
      </properties>
    </profile>
    <profile>
      <id>macos-x86_64</id>
      <activation>
        <os><family>mac</family></os>
        <property><name>os.arch</name><value>x86_64</value></property>
      </activation>
      <properties>
        <native.platform>macos-x86_64</native.platform>
        <native.skip>false</native.skip>
        <native.phase>compile</native.phase>
      </properties>
    </profile>
    <profile>
      <id>macos-aarch64</id>
      <activation>
        <os><family>mac</family></os>
        <property><name>os.arch</name><value>aarch64</value></property>
      </activation>
      <properties>
        <native.platform>macos-aarch64</native.platform>
        <native.skip>false</native.skip>
        <native.phase>compile</native.phase>
      </properties>
    </profile>
    <!-- This profile must come after the host profiles above, so that its properties override
         theirs. -->
    <profile>
      <id>java-only</id>
      <activation><property><name>native.skip</name><value>true</value></property></activation>
      <properties>
        <native.platform>none</native.platform>
        <native.phase>none</native.phase>
      </properties>
    </profile>

    <!-- A build that runs no tests compiles none either. Add -Dmaven.test.skip=false to compile
         them without running them. -->
    <profile>
      <id>no-tests</id>
      <activation><property><name>skipTests</name><value>true</value></property></activation>
      <properties><maven.test.skip>true</maven.test.skip></properties>
    </profile>

    <!-- Programs that use the jar as its users do. scripts/test-consumers runs them. -->
    <profile>
      <id>consumers</id>
      <modules><module>java/consumers</module></modules>
    </profile>

    <!-- Used by scripts/release. This profile uploads nothing: it deploys into the folder
         target/bundle, which the script then zips. -->
    <profile>
      <id>release</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-enforcer-plugin</artifactId>
            <executions>
              <execution><id>no-plain-deploy</id><phase>none</phase></execution>
              <execution>
                <id>has-an-address</id>
                <goals><goal>enforce</goal></goals>
                <configuration>
                  <rules>
                    <requireProperty>
                      <property>release.url</property>
                      <regex>https://.+</regex>
                      <regexMessage>Use scripts/release URL.</regexMessage>
                    </requireProperty>
                  </rules>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>flatten-maven-plugin</artifactId>
            <version>1.8.0</version>
            <configuration>
              <flattenMode>ossrh</flattenMode>
              <outputDirectory>${project.build.directory}</outputDirectory>
              <flattenedPomFilename>flat-pom.xml</flattenedPomFilename>
            </configuration>
            <executions>
              <execution><phase>prepare-package</phase><goals><goal>flatten</goal></goals></execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.cyclonedx</groupId>
            <artifactId>cyclonedx-maven-plugin</artifactId>
            <version>2.9.3</version>
            <configuration>
              <skip>${release.skip}</skip>
              <skipNotDeployed>false</skipNotDeployed>
              <outputFormat>json</outputFormat>
              <includeProvidedScope>false</includeProvidedScope>
            </configuration>
            <executions>
              <execution><phase>package</phase><goals><goal>makeBom</goal></goals></execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-gpg-plugin</artifactId>
            <version>3.2.8</version>
            <configuration><skip>${release.skip}</skip></configuration>
            <executions>
              <execution><goals><goal>sign</goal></goals></execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-deploy-plugin</artifactId>
            <executions>
              <execution>
                <id>default-deploy</id>
                <configuration>
                  <skip>${release.skip}</skip>
                  <altReleaseDeploymentRepository>bundle::file:${maven.multiModuleProjectDirectory}/target/bundle</altReleaseDeploymentRepository>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Adds the tests that hash gigabytes. -->
    <profile>
      <id>slow</id>
      <properties><excludedGroups>none</excludedGroups></properties>
    </profile>

    <profile>
      <id>lint</id>
      <properties>
        <native.werror>ON</native.werror>
        <maven.compiler.failOnWarning>true</maven.compiler.failOnWarning>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.11.0</version>
            <configuration>
              <java>
                <includes><include>src/*/java*/**/*.java</include></includes>
                <!-- These files are generated by the test package `generators`. -->
                <excludes><exclude>**/fallback/*Rounds.java</exclude></excludes>
                <googleJavaFormat>
                  <version>1.28.0</version>
                  <reflowLongStrings>true</reflowLongStrings>
                </googleJavaFormat>
                <removeUnusedImports/>
              </java>
            </configuration>
            <executions>
              <execution><phase>validate</phase><goals><goal>check</goal></goals></execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <dependencies>
              <dependency>
                <groupId>com.puppycrawl.tools</groupId>
                <artifactId>checkstyle</artifactId>
                <version>12.3.1</version>
              </dependency>
            </dependencies>
            <configuration>
              <configLocation>${maven.multiModuleProjectDirectory}/java/checkstyle.xml</configLocation>
              <propertyExpansion>java.folder=${maven.multiModuleProjectDirectory}/java</propertyExpansion>
              <includeTestSourceDirectory>true</includeTestSourceDirectory>
              <excludes>**/module-info.java,**/fallback/*Rounds.java</excludes>
              <excludeGeneratedSources>true</excludeGeneratedSources>
              <consoleOutput>true</consoleOutput>
            </configuration>
            <executions>
              <execution><phase>validate</phase><goals><goal>check</goal></goals></execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>-Xplugin:ErrorProne -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=io.github.groestl4j -XepOpt:NullAway:CustomInitializerAnnotations=org.openjdk.jmh.annotations.Setup -XepOpt:NullAway:ExcludedFieldAnnotations=org.openjdk.jmh.annotations.Param -XepExcludedPaths:.*/jmh_generated/.*</arg>
                  </compilerArgs>
                  <annotationProcessorPaths combine.children="append">
                    <path>
                      <groupId>com.google.errorprone</groupId>
                      <artifactId>error_prone_core</artifactId>
                      <version>2.42.0</version>
                    </path>
                    <path>
                      <groupId>com.uber.nullaway</groupId>
                      <artifactId>nullaway</artifactId>
                      <version>0.13.2</version>
                    </path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
