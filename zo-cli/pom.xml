<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.zo</groupId>
    <artifactId>zo-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>zo-cli</artifactId>
  <description>The zo command.</description>

  <properties>
    <zo.moduleName>io.zo.cli</zo.moduleName>
    <zo.testForks>2</zo.testForks>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.zo</groupId>
      <artifactId>zo-api</artifactId>
    </dependency>
    <dependency>
      <groupId>io.zo</groupId>
      <artifactId>zo-text</artifactId>
    </dependency>
    <dependency>
      <groupId>io.zo</groupId>
      <artifactId>zo-numerics</artifactId>
    </dependency>
    <dependency>
      <groupId>io.zo</groupId>
      <artifactId>zo-process</artifactId>
    </dependency>
    <dependency>
      <groupId>io.zo</groupId>
      <artifactId>zo-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.zo</groupId>
      <artifactId>zo-bench</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>license-maven-plugin</artifactId>
          <version>2.7.1</version>
          <executions>
            <execution>
              <phase>prepare-package</phase>
              <goals>
                <goal>add-third-party</goal>
              </goals>
              <configuration>
                <!-- A folder of its own, since all that it holds goes into the sources jar. -->
                <outputDirectory>${project.build.directory}/licences</outputDirectory>
                <force>true</force>
                <excludedScopes>test,provided</excludedScopes>
                <excludedGroups>^io\.zo\b</excludedGroups>
                <sortArtifactByName>true</sortArtifactByName>
                <!-- A library that offers none of these licences fails the build. -->
                <includedLicenses>Apache-2.0|MIT|EPL-2.0|Public Domain</includedLicenses>
                <failOnBlacklist>true</failOnBlacklist>
                <failOnMissing>true</failOnMissing>
                <licenseMerges>
                  <licenseMerge>Apache-2.0|Apache 2.0|Apache License, Version 2.0|The Apache License, Version 2.0|The Apache Software License, Version 2.0|The Apache Software License, version 2.0</licenseMerge>
                </licenseMerges>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>io.zo.cli.Main</mainClass>
            </manifest>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Gathers the jars that a checkout's launcher runs, and the Python wheel carries. -->
    <profile>
      <id>launcher</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>copy-dependencies</goal>
                </goals>
                <configuration>
                  <includeScope>runtime</includeScope>
                  <stripVersion>true</stripVersion>
                  <outputDirectory>${project.build.directory}/lib</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Lists the libraries' licences, for the Python wheel. -->
    <profile>
      <id>licences</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>license-maven-plugin</artifactId>
          </plugin>
        </plugins>
      </build>
    </profile>

    <profile>
      <id>dist</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>license-maven-plugin</artifactId>
          </plugin>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId>
            <version>3.8.0</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>single</goal>
                </goals>
                <configuration>
                  <descriptors>
                    <descriptor>${project.basedir}/../distribution/assembly.xml</descriptor>
                  </descriptors>
                  <outputDirectory>${project.basedir}/../target</outputDirectory>
                  <finalName>zo-${project.version}</finalName>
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
