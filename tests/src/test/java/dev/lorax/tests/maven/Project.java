package dev.lorax.tests.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A user's project on disk, which starts with a POM that runs {@code generate} and depends on the runtime. */
record Project(Path folder) {
    private static final String POM = """
            <project xmlns="http://maven.apache.org/POM/4.0.0">
              <modelVersion>4.0.0</modelVersion>
              <groupId>com.acme</groupId>
              <artifactId>%s</artifactId>
              <version>1</version>
              <properties>
                <maven.compiler.release>17</maven.compiler.release>
                <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
              </properties>
              <dependencies>
                %s
              </dependencies>
              <build>
                <plugins>
                  <plugin>
                    <groupId>dev.lorax</groupId><artifactId>lorax-maven-plugin</artifactId><version>%s</version>
                    <configuration><!--options--></configuration>
                    <executions><execution><goals><goal>generate</goal></goals></execution><!--executions--></executions>
                  </plugin>
                  <plugin>
                    <artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version>
                    <configuration><compilerArgs><arg>-Xlint:all</arg><arg>-Werror</arg></compilerArgs></configuration>
                  </plugin>
                  <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
                  <plugin><artifactId>maven-jar-plugin</artifactId><version>3.5.1</version></plugin>
                  <plugin><artifactId>maven-source-plugin</artifactId><version>3.4.0</version></plugin>
                </plugins>
              </build>
            </project>
            """;

    static final String RUNTIME = dependency("dev.lorax", "lorax-runtime", Repository.VERSION);

    static Project create(Path folder) {
        return new Project(folder).write("pom.xml", POM.formatted(folder.getFileName(), RUNTIME, Repository.VERSION));
    }

    /** A POM around the first XML of a page of the manual. */
    static String pomOf(String page, String artifact) throws IOException {
        String text = Files.readString(Repository.CHECKOUT.resolve(page));
        int start = text.indexOf("```xml") + "```xml".length();
        return """
                <project xmlns="http://maven.apache.org/POM/4.0.0">
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>com.acme</groupId><artifactId>%s</artifactId><version>1</version>
                  %s
                </project>""".formatted(artifact, text.substring(start, text.indexOf("```", start)));
    }

    static String dependency(String group, String artifact, String version) {
        return "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version></dependency>"
                .formatted(group, artifact, version);
    }

    Project options(String xml) {
        return inPom("<!--options-->", xml + "<!--options-->");
    }

    Project execution(String id, String goal, String options) {
        String xml =
                "<execution><id>%s</id><goals><goal>%s</goal></goals><configuration>%s</configuration></execution>";
        return inPom("<!--executions-->", xml.formatted(id, goal, options) + "<!--executions-->");
    }

    Project dependsOn(String sibling) {
        return dependsOn(sibling, "");
    }

    Project dependsOn(String sibling, String moreXml) {
        String xml = dependency("com.acme", sibling, "1").replace("</dependency>", moreXml + "</dependency>");
        return inPom("</dependencies>", xml + "</dependencies>");
    }

    Project inPom(String old, String replacement) {
        String pom = read("pom.xml");
        if (!pom.contains(old)) {
            throw new IllegalArgumentException("the POM has no " + old);
        }
        return write("pom.xml", pom.replace(old, replacement));
    }

    Project lorax(String name, String text) {
        return write("src/main/lorax/" + name, text);
    }

    Project java(String name, String text) {
        return write("src/main/java/" + name, text);
    }

    Project write(String path, String text) {
        return write(path, text, UTF_8);
    }

    Project write(String path, String text, Charset encoding) {
        try {
            Files.createDirectories(file(path).getParent());
            Files.writeString(file(path), text, encoding);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Copies a file, or the files of a folder, to the same path here. */
    Project copy(Path from, String path) throws IOException {
        try (Stream<Path> files = Files.walk(from.resolve(path))) {
            for (Path source : files.filter(Files::isRegularFile).toList()) {
                Path target = folder.resolve(from.relativize(source));
                Files.createDirectories(target.getParent());
                Files.copy(source, target);
            }
        }
        return this;
    }

    Project delete(String path) {
        try {
            Files.delete(file(path));
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String read(String path) {
        try {
            return Files.readString(file(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path file(String path) {
        return folder.resolve(path);
    }

    /** The project's classes and the runtime, with more entries given relative to the project. */
    String classPath(String... more) {
        return Stream.concat(Stream.of("target/classes"), Stream.of(more))
                .map(entry -> file(entry).toString())
                .reduce(
                        Repository.jarOf("lorax-runtime").toString(),
                        (path, entry) -> path + File.pathSeparator + entry);
    }

    /** What a compiled program prints. */
    String run(String className, String... moreClassPath) throws IOException, InterruptedException {
        return Toolchain.java("-cp", classPath(moreClassPath), className)
                .succeeded()
                .output();
    }
}
