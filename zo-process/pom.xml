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

  <artifactId>zo-process</artifactId>
  <description>Simulators that run as separate processes: commands, workers, replies and templates.</description>

  <properties>
    <zo.moduleName>io.zo.process</zo.moduleName>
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
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
  </dependencies>
</project>
