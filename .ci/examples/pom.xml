<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.zo</groupId>
    <artifactId>zo-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>zo-example-checks</artifactId>
  <description>Compiles all examples under zo's own checks, so that their poms can stay plain.</description>

  <properties>
    <!-- The pattern stands for the unnamed package. -->
    <zo.nullCheckedPackages>io.zo,com.example,([A-Z]\w*)?</zo.nullCheckedPackages>
    <!-- A simulator in a single file has no package. -->
    <zo.errorProne>-Xplugin:ErrorProne -Xep:DefaultPackage:OFF</zo.errorProne>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.zo</groupId>
      <artifactId>zo-core</artifactId>
    </dependency>
    <dependency>
      <groupId>ca.umontreal.iro.simul</groupId>
      <artifactId>ssj</artifactId>
      <version>3.3.2</version>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>../../examples</sourceDirectory>
  </build>
</project>
