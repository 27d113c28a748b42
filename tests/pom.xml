<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.lorax</groupId>
    <artifactId>lorax-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>lorax-tests</artifactId>

  <name>Lorax tests</name>
  <description>Whole programs, golden files, real builds and benchmarks.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.lorax</groupId>
      <artifactId>lorax-runtime</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.lorax</groupId>
      <artifactId>lorax-transpiler</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.lorax</groupId>
      <artifactId>lorax-cli</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
