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

  <artifactId>zo-auto</artifactId>
  <description>The default solver: all that makes it differ from the paper.</description>

  <properties>
    <zo.moduleName>io.zo.auto</zo.moduleName>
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
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
    </dependency>
    <dependency>
      <groupId>io.zo</groupId>
      <artifactId>zo-testing</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
