<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>${groupId}</groupId>
  <artifactId>${artifactId}</artifactId>
  <version>${version}</version>

  <properties>
    <lorax.version>@project.version@</lorax.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.lorax</groupId>
      <artifactId>lorax-runtime</artifactId>
      <version>${lorax.version}</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.lorax</groupId>
        <artifactId>lorax-maven-plugin</artifactId>
        <version>${lorax.version}</version>
        <!-- Turns Lorax files into Java before javac runs, and lets a debugger step through their lines. -->
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
              <goal>debug-info</goal>
            </goals>
            <configuration>
              <!-- The default. It is written out so that Maven's build cache, if you ever add it, sees your edits. -->
              <sourceDirectory>src/main/lorax</sourceDirectory>
            </configuration>
          </execution>
          <execution>
            <id>tests</id>
            <goals>
              <goal>generate-test</goal>
            </goals>
            <configuration>
              <sourceDirectory>src/test/lorax</sourceDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Maven 3.8's own choices of these two are too old for Java 17 and JUnit 5. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.6</version>
      </plugin>
    </plugins>
  </build>
</project>
