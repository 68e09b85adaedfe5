<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.seriation</groupId>
    <artifactId>seriation-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>seriation-cli</artifactId>
  <description>The seriate command.</description>

  <properties>
    <!-- The unpacked application, which ./seriate runs. It is here whatever the build folder is. -->
    <app>${project.basedir}/target/app</app>
    <maven.build.timestamp.format>yyyy-MM-dd'T'HH:mm:ss.SSSX</maven.build.timestamp.format>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.seriation</groupId>
      <artifactId>seriation-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.seriation</groupId>
      <artifactId>seriation-io</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.seriation</groupId>
      <artifactId>seriation-methods</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.seriation</groupId>
      <artifactId>seriation-networks</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.seriation</groupId>
      <artifactId>seriation-formulations</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.seriation</groupId>
      <artifactId>solver-firstorder</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.seriation</groupId>
      <artifactId>solver-ojalgo</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.seriation</groupId>
      <artifactId>solver-ortools</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.seriation</groupId>
      <artifactId>solver-gurobi</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.seriation</groupId>
      <artifactId>seriation-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>org.seriation.cli.Main</mainClass>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>app</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete file="${app}/.built"/>
                <delete dir="${app}"/>
                <copy todir="${app}">
                  <fileset dir="${project.basedir}/src/dist"/>
                  <fileset dir="${project.basedir}/.." includes="examples/munsingen*"/>
                </copy>
                <chmod file="${app}/bin/seriate" perm="755"/>
                <copy todir="${app}/lib" flatten="true" includeEmptyDirs="false">
                  <file file="${project.build.directory}/${project.build.finalName}.jar"/>
                  <path refid="maven.runtime.classpath"/>
                </copy>
                <touch file="${app}/.built" datetime="${maven.build.timestamp}" pattern="${maven.build.timestamp.format}"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The archives and the tests of them. -Dquick leaves them out. -->
    <profile>
      <id>archive</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>archives</id>
                <phase>package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <mkdir dir="${app}/completion"/>
                    <java classname="org.seriation.cli.Main" classpathref="maven.runtime.classpath" fork="true"
                          failonerror="true" logError="true" output="${app}/completion/seriate.bash">
                      <arg value="completion"/>
                    </java>
                    <java sourcefile="${project.basedir}/src/assembly/java/Archives.java"
                          classpathref="maven.runtime.classpath" fork="true" failonerror="true">
                      <jvmarg line="-Xmx1g -XX:TieredStopAtLevel=1 -XX:+UseSerialGC"/>
                      <arg file="${project.basedir}/.."/>
                      <arg value="${build.folder}"/>
                      <arg value="${project.version}"/>
                      <arg value="${settings.localRepository}"/>
                      <arg value="${project.build.outputTimestamp}"/>
                    </java>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <executions>
              <execution>
                <goals>
                  <goal>integration-test</goal>
                  <goal>verify</goal>
                </goals>
                <configuration>
                  <useModulePath>false</useModulePath>
                  <systemPropertyVariables>
                    <seriate.root>${project.basedir}/..</seriate.root>
                    <seriate.version>${project.version}</seriate.version>
                    <seriate.archive>${project.build.directory}/seriate-${project.version}</seriate.archive>
                    <seriate.maven>${maven.home}/bin/mvn</seriate.maven>
                    <seriate.repository>${settings.localRepository}</seriate.repository>
                  </systemPropertyVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
