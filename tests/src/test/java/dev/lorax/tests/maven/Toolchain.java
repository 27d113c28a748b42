package dev.lorax.tests.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The Maven and the JDK under test: those that run the tests, unless {@code maven-matrix} names others. */
final class Toolchain {
    static final String LOCAL_REPOSITORY = "-Dmaven.repo.local=";

    private static final Path MAVEN = Path.of(System.getProperty("lorax.maven", System.getProperty("maven.home")));
    private static final Path JDK = Path.of(System.getProperty("lorax.jdk", System.getProperty("java.home")));

    /** These JVMs live for seconds, so a quick start is all that counts. */
    private static final String LEAN = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms256m";

    private Toolchain() {}

    static Finished maven(Path project, String... arguments) throws IOException, InterruptedException {
        return Finished.run(mavenCommand(project, "", arguments), "");
    }

    static ProcessBuilder mavenCommand(Path project, String jvmOptions, String... arguments) throws IOException {
        return mavenCommand(MAVEN, project, jvmOptions, arguments);
    }

    /** Unpacks another Maven into a folder, and gives its home. */
    static Path fetchMaven(String version, Path folder) throws IOException, InterruptedException {
        maven(
                        folder,
                        "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack",
                        "-Dartifact=org.apache.maven:apache-maven:" + version + ":tar.gz:bin",
                        "-DoutputDirectory=" + folder,
                        "-DmarkersDirectory=" + folder)
                .succeeded();
        return folder.resolve("apache-maven-" + version);
    }

    static ProcessBuilder mavenCommand(Path maven, Path project, String jvmOptions, String... arguments)
            throws IOException {
        List<String> command = new ArrayList<>();
        command.add(maven.resolve(File.separatorChar == '/' ? "bin/mvn" : "bin/mvn.cmd")
                .toString());
        command.addAll(List.of("-B", "-ntp", "-Dstyle.color=never"));
        if (Stream.of(arguments).noneMatch(argument -> argument.startsWith(LOCAL_REPOSITORY))) {
            command.add(LOCAL_REPOSITORY + Repository.folder());
        }
        // Maven 4 would otherwise ask every repository that a dependency's POM names for a list of its contents.
        command.add("-Daether.remoteRepositoryFilter.prefixes=false");
        if (Boolean.getBoolean("lorax.offline")) {
            command.add("--offline");
        }
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(project.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("MAVEN_") && !name.equals("MAVEN_OPTS"));
        builder.environment().remove("M2_HOME");
        builder.environment().put("JAVA_HOME", JDK.toString());
        builder.environment().merge("MAVEN_OPTS", LEAN + " " + jvmOptions, (theirs, ours) -> theirs + " " + ours);
        return builder;
    }

    static Finished java(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(JDK.resolve("bin/java").toString(), "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of(arguments));
        return Finished.run(new ProcessBuilder(command), "");
    }

    static Path jdk() {
        return JDK;
    }
}
