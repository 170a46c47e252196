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

  <artifactId>zo-spark</artifactId>
  <description>An evaluator on Apache Spark.</description>

  <properties>
    <zo.moduleName>io.zo.spark</zo.moduleName>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.zo</groupId>
      <artifactId>zo-api</artifactId>
    </dependency>
    <!-- For the workers' numbers. Its libraries must stay "provided", or the Spark home below lacks them. -->
    <dependency>
      <groupId>io.zo</groupId>
      <artifactId>zo-process</artifactId>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
      <scope>provided</scope>
      <exclusions>
        <!-- The application chooses where logs go. -->
        <exclusion>
          <groupId>org.apache.logging.log4j</groupId>
          <artifactId>log4j-slf4j2-impl</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>io.zo</groupId>
      <artifactId>zo-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.zo</groupId>
      <artifactId>zo-problems</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- For the plugin checks alone: the command's logging would displace Spark's. -->
    <dependency>
      <groupId>io.zo</groupId>
      <artifactId>zo-cli</artifactId>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- A Spark home, for the launcher and for the executors that the tests start. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>process-classes</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>provided</includeScope>
              <outputDirectory>${project.build.directory}/spark/jars</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-XX:+UseSerialGC -XX:TieredStopAtLevel=1 @java.options</argLine>
          <forkCount>1</forkCount>
          <environmentVariables>
            <SPARK_HOME>${project.build.directory}/spark</SPARK_HOME>
            <SPARK_SCALA_VERSION>2.13</SPARK_SCALA_VERSION>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
          </environmentVariables>
          <systemPropertyVariables>
            <spark.driver.bindAddress>127.0.0.1</spark.driver.bindAddress>
            <spark.driver.host>127.0.0.1</spark.driver.host>
            <spark.ui.enabled>false</spark.ui.enabled>
            <spark.master.rest.enabled>false</spark.master.rest.enabled>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
