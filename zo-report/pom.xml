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

  <artifactId>zo-report</artifactId>
  <description>The pages of a run and of repeats, and the charts that the bench also uses.</description>

  <properties>
    <zo.moduleName>io.zo.report</zo.moduleName>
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
      <artifactId>zo-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>uplot</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
