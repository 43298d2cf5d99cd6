<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.github.groestl4j</groupId>
    <artifactId>groestl4j-parent</artifactId>
    <version>0.7.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>groestl4j</artifactId>
  <name>groestl4j</name>
  <description>The Grøstl hash function for Java, with native kernels and no dependencies.</description>

  <properties>
    <maven.compiler.release>8</maven.compiler.release>
    <maven.compiler.testRelease>17</maven.compiler.testRelease>
    <release.skip>false</release.skip>
    <root>${project.basedir}/../..</root>
    <generated>${project.build.directory}/generated-sources/build-info</generated>
  </properties>

  <dependencies>
    <!-- Kotlin recognizes these nullness annotations by name, even without their jar on the class
         path. It cannot do that for type annotations, which is what JSpecify and later versions of
         this artifact provide. -->
    <dependency>
      <groupId>org.jetbrains</groupId>
      <artifactId>annotations</artifactId>
      <version>13.0</version>
      <scope>provided</scope>
    </dependency>
    <!-- This dependency only makes Maven build the native library before this module. -->
    <dependency>
      <groupId>io.github.groestl4j</groupId>
      <artifactId>groestl4j-native</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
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
      <!-- Used by scripts/mutate. The package `loader` is not mutated, since its tests start
           separate JVMs, in which PIT cannot apply its mutations. -->
      <plugin>
        <groupId>org.pitest</groupId>
        <artifactId>pitest-maven</artifactId>
        <version>1.30.2</version>
        <dependencies>
          <dependency>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-junit5-plugin</artifactId>
            <version>1.2.3</version>
          </dependency>
        </dependencies>
        <configuration>
          <targetClasses><class>io.github.groestl4j.*</class></targetClasses>
          <!-- Nor are the generated *Rounds classes mutated: they are straight-line code, in which
               any change gives a wrong digest. -->
          <excludedClasses>*.loader.*,*Rounds</excludedClasses>
          <excludedTestClasses>*IT,*.NistTest,*.reference.*,*.generators.*</excludedTestClasses>
          <parseSurefireArgLine>false</parseSurefireArgLine>
          <jvmArgs><arg>-Dtest.root=${root}</arg><arg>-Xmx256m</arg></jvmArgs>
          <threads>2</threads>
          <timeoutConstant>2000</timeoutConstant>
          <outputFormats>HTML,CSV</outputFormats>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>from-native</id>
            <phase>generate-sources</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <!-- Converts the Maven version to an OSGi version: three numbers, optionally
                     followed by a dot and a qualifier of letters, digits, underscores and
                     hyphens. -->
                <loadresource property="osgi.version">
                  <string value="${project.version}"/>
                  <filterchain>
                    <tokenfilter>
                      <replaceregex pattern="^(\d{1,9}(?!\d))?(?:\.(\d{1,9})(?!\d))?(?:\.(\d{1,9})(?!\d))?[-.]?" replace="0\1:0\2:0\3:"/>
                      <replaceregex pattern="[^\w:-]" replace="_" flags="g"/>
                      <replaceregex pattern="^0*(\d+):0*(\d+):0*(\d+):" replace="\1.\2.\3."/>
                      <replaceregex pattern="\.$" replace=""/>
                    </tokenfilter>
                  </filterchain>
                </loadresource>
                <!-- Passes the version to Maven in a file, which properties-maven-plugin reads
                     below. The alternative, exportAntProperties, would warn about every other
                     property. -->
                <echo file="${project.build.directory}/osgi.properties" message="osgi.version=${osgi.version}"/>
                <loadfile property="rows" srcFile="${root}/native/src/kernels.def" encoding="UTF-8">
                  <filterchain>
                    <linecontainsregexp><regexp pattern="^KERNEL"/></linecontainsregexp>
                    <tokenfilter>
                      <replaceregex pattern="^[^&quot;]*&quot;(.*)&quot;, (\w+), (\w+),.*" replace="{&quot;\1&quot;, &quot;\2&quot;, &quot;\3&quot;},"/>
                    </tokenfilter>
                  </filterchain>
                </loadfile>
                <copy file="${project.basedir}/src/main/templates/BuildInfo.java" overwrite="true" encoding="UTF-8"
                      tofile="${generated}/io/github/groestl4j/internal/loader/BuildInfo.java">
                  <filterset>
                    <filter token="VERSION" value="${project.version}"/>
                    <filter token="OSGI_VERSION" value="${osgi.version}"/>
                    <filter token="ROWS" value="${rows}"/>
                  </filterset>
                </copy>
                <delete dir="${project.build.outputDirectory}/io/github/groestl4j/native"/>
                <copy todir="${project.build.outputDirectory}/io/github/groestl4j/native" includeEmptyDirs="false">
                  <fileset dir="${root}/native/target/lib" erroronmissingdir="false"
                           includes="${native.bundle}/*.so ${native.bundle}/*.dylib ${native.bundle}/*.dll"
                           excludes="android-*/"/>
                </copy>
                <!-- Android's libraries go in lib/ABI, where Android's build tools look for the
                     native libraries of a dependency. -->
                <delete dir="${project.build.outputDirectory}/lib"/>
                <copy todir="${project.build.outputDirectory}/lib" includeEmptyDirs="false">
                  <fileset dir="${root}/native/target/lib" erroronmissingdir="false" includes="${native.bundle}/*.so"/>
                  <compositemapper>
                    <globmapper from="android-aarch64/*" to="arm64-v8a/*" handledirsep="true"/>
                    <globmapper from="android-armv7/*" to="armeabi-v7a/*" handledirsep="true"/>
                    <globmapper from="android-x86_64/*" to="x86_64/*" handledirsep="true"/>
                  </compositemapper>
                </copy>
                <copy file="${root}/LICENSE" todir="${project.build.outputDirectory}/META-INF"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>properties-maven-plugin</artifactId>
        <executions>
          <execution>
            <phase>process-sources</phase>
            <goals><goal>read-project-properties</goal></goals>
            <configuration>
              <files><file>${project.build.directory}/osgi.properties</file></files>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <goals><goal>add-source</goal></goals>
            <configuration><sources><source>${generated}</source></sources></configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <!-- The module descriptor goes under META-INF/versions, where tools for Java 8 and
               Android do not look. -->
          <execution>
            <id>module-descriptor</id>
            <goals><goal>compile</goal></goals>
            <configuration>
              <release>9</release>
              <compileSourceRoots><root>${project.basedir}/src/main/java9</root></compileSourceRoots>
              <multiReleaseOutput>true</multiReleaseOutput>
              <!-- A module's version must start with a digit. The OSGi version always does, while
                   the Maven version may not. -->
              <moduleVersion>${osgi.version}</moduleVersion>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <forceCreation>true</forceCreation>
          <archive>
            <manifest><addDefaultImplementationEntries>true</addDefaultImplementationEntries></manifest>
            <manifestEntries>
              <Multi-Release>true</Multi-Release>
              <Bundle-ManifestVersion>2</Bundle-ManifestVersion>
              <Bundle-SymbolicName>${project.groupId}</Bundle-SymbolicName>
              <Bundle-Name>${project.name}</Bundle-Name>
              <Bundle-Version>${osgi.version}</Bundle-Version>
              <Bundle-License>Apache-2.0</Bundle-License>
              <Export-Package>io.github.groestl4j;version=${osgi.version},io.github.groestl4j.jca;version=${osgi.version}</Export-Package>
              <Import-Package>javax.crypto</Import-Package>
              <Require-Capability>osgi.ee;filter:="(&amp;(osgi.ee=JavaSE)(version=1.8))"</Require-Capability>
            </manifestEntries>
          </archive>
        </configuration>
        <executions>
          <!-- A jar without Android's libraries. The JVM takes their folder lib/x86_64 for a
               package, and refuses to start if two jars on the module path have it. -->
          <execution>
            <id>desktop</id>
            <goals><goal>jar</goal></goals>
            <configuration>
              <classifier>desktop</classifier>
              <excludes><exclude>lib/**</exclude></excludes>
            </configuration>
          </execution>
          <execution>
            <id>java-only</id>
            <goals><goal>jar</goal></goals>
            <configuration>
              <classifier>java-only</classifier>
              <excludes>
                <exclude>io/github/groestl4j/native/**</exclude>
                <exclude>lib/**</exclude>
              </excludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <executions>
          <!-- scripts/lib/build.sh looks for the start of this warning. -->
          <execution>
            <id>has-native-code</id>
            <phase>package</phase>
            <goals><goal>enforce</goal></goals>
            <configuration>
              <rules>
                <requireProperty>
                  <level>WARN</level>
                  <property>native.bundle</property>
                  <regex>(?!none$).+</regex>
                  <regexMessage>This jar has no native code, and is several times slower than one that has. For a jar with native code, run scripts/build-all on Debian, which may be under WSL. docs/platforms.md lists the systems and CPUs that it serves.</regexMessage>
                </requireProperty>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin><artifactId>maven-source-plugin</artifactId></plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <!-- Run Javadoc on the class path, not as a module, since the module descriptor is in a
               separate source folder. -->
          <legacyMode>true</legacyMode>
          <sourcepath>${project.build.sourceDirectory}${path.separator}${generated}</sourcepath>
          <excludePackageNames>*.internal.*</excludePackageNames>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>animal-sniffer-maven-plugin</artifactId>
        <version>1.28</version>
        <configuration>
          <signature>
            <groupId>net.sf.androidscents.signature</groupId>
            <artifactId>android-api-level-23</artifactId>
            <version>6.0_r3</version>
          </signature>
          <annotations>
            <annotation>io.github.groestl4j.internal.loader.NotOnAndroid</annotation>
          </annotations>
        </configuration>
        <executions>
          <execution><phase>process-classes</phase><goals><goal>check</goal></goals></execution>
        </executions>
      </plugin>
      <!-- Copies the jars that the scripts need to run test classes without Maven, as they do under
           QEMU and for the fuzz and soak tests. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>test-launcher</id>
            <phase>none</phase>
            <goals><goal>copy</goal></goals>
            <configuration>
              <outputDirectory>${project.build.directory}/launcher</outputDirectory>
              <artifactItems>
                <artifactItem>
                  <groupId>org.junit.platform</groupId>
                  <artifactId>junit-platform-console-standalone</artifactId>
                  <version>1.14.5</version>
                </artifactItem>
                <artifactItem>
                  <groupId>com.code-intelligence</groupId>
                  <artifactId>jazzer</artifactId>
                  <version>${jazzer.version}</version>
                </artifactItem>
                <artifactItem>
                  <groupId>com.code-intelligence</groupId>
                  <artifactId>jazzer-api</artifactId>
                </artifactItem>
                <artifactItem>
                  <groupId>de.sfuhrm</groupId>
                  <artifactId>saphir-hash-core</artifactId>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <useModulePath>false</useModulePath>
          <argLine>--enable-native-access=ALL-UNNAMED ${test.jvmOptions}</argLine>
          <systemPropertyVariables>
            <test.root>${root}</test.root>
            <test.javaOnly>${native.skip}</test.javaOnly>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <useModulePath>false</useModulePath>
          <argLine>--enable-native-access=ALL-UNNAMED ${test.jvmOptions}</argLine>
          <systemPropertyVariables>
            <test.root>${root}</test.root>
            <test.javaOnly>${native.skip}</test.javaOnly>
            <test.jar>${project.build.directory}/${project.build.finalName}.jar</test.jar>
            <test.platform>${native.platform}</test.platform>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution><goals><goal>integration-test</goal><goal>verify</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- A release runs scripts/audit, which fails unless the jar has a valid native library for
         every platform. -->
    <profile>
      <id>release</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>has-every-library</id>
                <phase>post-integration-test</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <skip>false</skip>
                  <target>
                    <exec executable="${root}/scripts/audit" failonerror="true">
                      <arg file="${project.build.directory}/${project.build.finalName}.jar"/>
                    </exec>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Compares the public API with that of the last release. scripts/test-api sets api.release
         to the path of that release's jar. -->
    <profile>
      <id>api</id>
      <activation><property><name>api.release</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <version>0.27.0</version>
            <configuration>
              <oldVersion><file><path>${api.release}</path></file></oldVersion>
              <newVersion><file><path>${project.build.directory}/${project.build.finalName}.jar</path></file></newVersion>
              <parameter>
                <excludes><exclude>io.github.groestl4j.internal</exclude></excludes>
                <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
                <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
              </parameter>
            </configuration>
            <executions>
              <execution><phase>package</phase><goals><goal>cmp</goal></goals></execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
