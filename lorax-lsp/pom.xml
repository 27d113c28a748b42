<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.lorax</groupId>
    <artifactId>lorax-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>lorax-lsp</artifactId>

  <name>Lorax language server</name>
  <description>Serves editors by the Language Server Protocol.</description>

  <properties>
    <lorax.maven>${maven.home}</lorax.maven>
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
    </dependency>
    <dependency>
      <groupId>org.eclipse.lsp4j</groupId>
      <artifactId>org.eclipse.lsp4j</artifactId>
      <version>0.24.0</version>
    </dependency>
    <dependency>
      <groupId>org.codehaus.plexus</groupId>
      <artifactId>plexus-utils</artifactId>
      <version>3.6.1</version>
    </dependency>
    <!-- For the extension, which runs inside the project's own Maven. -->
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-core</artifactId>
      <version>3.9.16</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- The manual's page is also the text of the hovers. -->
      <resource>
        <directory>../docs</directory>
        <includes>
          <include>library.md</include>
        </includes>
        <targetPath>META-INF/lorax</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <lorax.maven>${lorax.maven}</lorax.maven>
            <junit.jupiter.execution.parallel.enabled>true</junit.jupiter.execution.parallel.enabled>
            <!-- Without a limit, each test that waits would make room for one more Maven. -->
            <junit.jupiter.execution.parallel.config.dynamic.max-pool-size-factor>1</junit.jupiter.execution.parallel.config.dynamic.max-pool-size-factor>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
