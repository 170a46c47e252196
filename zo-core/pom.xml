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

  <artifactId>zo-core</artifactId>
  <description>The iteration, plugin discovery, the budget, threads and external processes.</description>

  <properties>
    <zo.moduleName>io.zo.core</zo.moduleName>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.zo</groupId>
      <artifactId>zo-api</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-distribution</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.zo</groupId>
      <artifactId>zo-estimators</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.zo</groupId>
      <artifactId>zo-sampling</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.zo</groupId>
      <artifactId>zo-quasinewton</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.zo</groupId>
      <artifactId>zo-auto</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.zo</groupId>
      <artifactId>zo-problems</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.zo</groupId>
      <artifactId>zo-baselines</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
  </dependencies>
</project>
