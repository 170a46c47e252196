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

  <artifactId>zo-text</artifactId>
  <description>Numbers, durations, names, limits and text files as users read and write them.</description>

  <properties>
    <zo.moduleName>io.zo.text</zo.moduleName>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.zo</groupId>
      <artifactId>zo-api</artifactId>
    </dependency>
  </dependencies>
</project>
