package dev.lorax.lsp;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** A reactor of two modules, with a repository of its own. {@code -Dlorax.maven=HOME} chooses the Maven. */
@Execution(ExecutionMode.CONCURRENT) // Each test waits for a Maven of its own, and shares nothing.
abstract class MavenFixture extends EditorFixture {
    static final String MAIN = "app/src/main/lorax/shop/main.lrx";
    static final String TEST = "app/src/test/lorax/shop/checks.lrx";

    @BeforeEach
    void makeAParent() throws IOException {
        environment.keySet().removeIf(name -> name.startsWith("MAVEN_"));
        String home = System.getProperty("lorax.maven");
        if (home != null) {
            environment.put("PATH", home + "/bin" + File.pathSeparator + environment.get("PATH"));
        }
        configure();
        editor.save("pom.xml", pom("parent", "1", """
                <packaging>pom</packaging>
                <modules><module>app</module><module>core</module></modules>
                <properties><folder>trees</folder></properties>"""));
        module("core", "");
        module("app", "");
    }

    void configure(String... options) throws IOException {
        editor.save(".mvn/maven.config", "-Dmaven.repo.local=repository\n" + String.join("\n", options));
    }

    static String pom(String artifact, String version, String rest) {
        return "<project><modelVersion>4.0.0</modelVersion>" + coordinates(artifact, version) + rest + "</project>";
    }

    static String coordinates(String artifact, String version) {
        return "<groupId>acme</groupId><artifactId>" + artifact + "</artifactId><version>" + version + "</version>";
    }

    static String dependency(String artifact, String version, String rest) {
        return "<dependency>" + coordinates(artifact, version) + rest + "</dependency>";
    }

    static String dependencies(String... each) {
        return "<dependencies>" + String.join("", each) + "</dependencies>";
    }

    static String plugin(String configuration) {
        return "<build><plugins><plugin><groupId>dev.lorax</groupId><artifactId>lorax-maven-plugin</artifactId>"
                + "<version>1</version><configuration>" + configuration + "</configuration>"
                + "<executions><execution><goals><goal>generate</goal></goals></execution></executions>"
                + "</plugin></plugins></build>";
    }

    void module(String name, String rest) throws IOException {
        editor.save(name + "/pom.xml", pom(name, "1", "<parent>" + coordinates("parent", "1") + "</parent>" + rest));
    }

    /** Installs a jar with the class {@code NAME.Version}, which has the field {@code vVERSION}. */
    void install(String name, String version, String rest) throws IOException {
        String stem = "repository/acme/" + name + "/" + version + "/" + name + "-" + version;
        editor.save(stem + ".pom", pom(name, version, rest));
        editor.save(
                "scratch/Version.java",
                "package " + name + "; public class Version { public static int v" + version + "; }");
        ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        null,
                        "-proc:none",
                        folder.resolve("scratch/Version.java").toString());
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve(stem + ".jar")))) {
            jar.putNextEntry(new JarEntry(name + "/Version.class"));
            Files.copy(folder.resolve("scratch/Version.class"), jar);
        }
    }
}
