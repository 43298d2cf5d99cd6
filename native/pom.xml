<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.github.groestl4j</groupId>
    <artifactId>groestl4j-parent</artifactId>
    <version>0.7.0</version>
  </parent>
  <artifactId>groestl4j-native</artifactId>
  <packaging>pom</packaging>
  <name>groestl4j native library</name>
  <description>Builds the library of one platform into target/lib/PLATFORM.</description>

  <properties>
    <!-- The CMake toolchain file, from the folder cmake/. If empty, the host's compiler is
         used. -->
    <native.toolchain/>
    <native.folder>${project.build.directory}/host</native.folder>
    <native.output>${project.build.directory}/lib/${native.platform}</native.output>
  </properties>

  <profiles>
    <profile>
      <id>cross</id>
      <activation><property><name>native.cross</name></property></activation>
      <properties>
        <native.toolchain>${project.basedir}/../cmake/${native.platform}.cmake</native.toolchain>
        <native.folder>${project.build.directory}/${native.platform}</native.folder>
      </properties>
    </profile>
  </profiles>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <configuration><skip>${native.skip}</skip></configuration>
        <executions>
          <execution>
            <id>cmake</id>
            <phase>process-sources</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <!-- The output goes into the failure's message, since `mvn -q` shows nothing else. -->
                <exec executable="sh" outputproperty="output" resultproperty="status">
                  <arg file="${project.basedir}/../cmake/build"/>
                  <arg file="${project.basedir}"/><arg file="${native.folder}"/><arg value="kernels"/>
                  <arg value="-DCMAKE_TOOLCHAIN_FILE=${native.toolchain}"/>
                  <arg value="-DGROESTL_PLATFORM=${native.platform}"/>
                  <arg value="-DGROESTL_VERSION=${project.version}"/>
                  <arg value="-DGROESTL_WERROR=${native.werror}"/>
                  <arg value="-DGROESTL_JNI_INCLUDE=${java.home}/include"/>
                  <arg value="-DGROESTL_TESTS=OFF"/>
                </exec>
                <fail message="The native build failed:${line.separator}${output}">
                  <condition><not><equals arg1="${status}" arg2="0"/></not></condition>
                </fail>
                <echo level="info" message="${output}"/>
                <!-- Delete the bridge's object files and the library to force a rebuild, since
                     native-maven-plugin would not notice a changed flag or kernel. -->
                <delete dir="${native.folder}/bridge"/>
                <delete dir="${native.output}"/>
                <mkdir dir="${native.output}"/>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>c-tests</id>
            <phase>test</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target xmlns:unless="ant:unless" unless="${maven.test.skip}">
                <exec executable="sh" outputproperty="output" resultproperty="status">
                  <arg file="${project.basedir}/../cmake/build"/>
                  <arg file="${project.basedir}"/><arg file="${native.folder}"/><arg value="tests"/>
                  <arg value="-DGROESTL_TESTS=ON"/>
                </exec>
                <fail message="The native build failed:${line.separator}${output}">
                  <condition><not><equals arg1="${status}" arg2="0"/></not></condition>
                </fail>
                <echo level="info" message="${output}"/>
                <exec unless:true="${skipTests}" executable="sh" dir="${native.folder}" failonerror="true">
                  <arg file="${project.basedir}/../cmake/clean-env"/>
                  <arg value="ctest"/><arg value="--output-on-failure"/>
                </exec>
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
            <phase>${native.phase}</phase>
            <goals><goal>read-project-properties</goal></goals>
            <configuration>
              <files><file>${native.folder}/library.properties</file></files>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>native-maven-plugin</artifactId>
        <version>1.0.0</version>
        <executions>
          <execution>
            <id>bridge</id>
            <phase>${native.phase}</phase>
            <goals><goal>compile</goal><goal>link</goal></goals>
            <configuration>
              <workingDirectory>${native.folder}</workingDirectory>
              <compilerProvider>generic-classic</compilerProvider>
              <compilerExecutable>sh</compilerExecutable>
              <compilerStartOptions><option>cc.sh</option><option>@compile.rsp</option></compilerStartOptions>
              <compilerOutputDirectory>${native.folder}/bridge</compilerOutputDirectory>
              <sources>
                <source>
                  <directory>${project.basedir}/jni</directory>
                  <includes><include>*.c</include></includes>
                </source>
              </sources>
              <linkerExecutable>sh</linkerExecutable>
              <linkerStartOptions><option>link.sh</option></linkerStartOptions>
              <linkerEndOptions><option>@link.rsp</option></linkerEndOptions>
              <linkerOutputDirectory>${native.output}</linkerOutputDirectory>
              <linkerFinalName>${native.library.name}</linkerFinalName>
              <linkerFinalNameExt>${native.library.extension}</linkerFinalNameExt>
              <attach>false</attach>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
