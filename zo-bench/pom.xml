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

  <artifactId>zo-bench</artifactId>
  <description>Experiments and their statistics.</description>

  <properties>
    <zo.moduleName>io.zo.bench</zo.moduleName>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.zo</groupId>
      <artifactId>zo-api</artifactId>
    </dependency>
    <dependency>
      <groupId>io.zo</groupId>
      <artifactId>zo-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.zo</groupId>
      <artifactId>zo-problems</artifactId>
    </dependency>
    <dependency>
      <groupId>io.zo</groupId>
      <artifactId>zo-baselines</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-distribution</artifactId>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>uplot</artifactId>
      <scope>runtime</scope>
    </dependency>
    <!-- GPL with the classpath exception: it must stay out of the distribution. -->
    <dependency>
      <groupId>io.zo</groupId>
      <artifactId>zo-testing</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>1.37</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>speed</id>
      <properties>
        <parts>all</parts>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>org.openjdk.jmh</groupId>
                  <artifactId>jmh-generator-annprocess</artifactId>
                  <version>1.37</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.5.0</version>
            <executions>
              <execution>
                <phase>verify</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <classpathScope>test</classpathScope>
                  <arguments>
                    <argument>-classpath</argument>
                    <classpath/>
                    <argument>io.zo.bench.speed.Ratios</argument>
                    <argument>${parts}</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
