package dev.lorax.tests.maven;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A folder to which a copy of the checkout has been deployed, and a user who starts with an empty local repository. */
record Deployment(Path folder) {
    /** The second repository only spares the network. */
    private static final String SETTINGS = """
            <settings>
              <profiles><profile>
                <id>folders</id>
                <repositories>%s</repositories>
                <pluginRepositories>%s</pluginRepositories>
              </profile></profiles>
              <activeProfiles><activeProfile>folders</activeProfile></activeProfiles>
            </settings>""";

    private static final String REPOSITORIES = """
            <repository><id>deployed</id><url>%s</url></repository>
            <repository>
              <id>downloaded</id><url>%s</url><releases><checksumPolicy>ignore</checksumPolicy></releases>
            </repository>""";

    static Deployment in(Path folder) throws IOException, InterruptedException {
        Deployment deployment = new Deployment(folder);
        Toolchain.maven(
                        copyOfCheckout(folder.resolve("checkout")),
                        Toolchain.LOCAL_REPOSITORY + Repository.withoutLorax(folder.resolve("publisher")),
                        "deploy",
                        "-Dquick",
                        "-Dmaven.test.skip",
                        "-Dmaven.install.skip",
                        "-DaltDeploymentRepository=deployed::"
                                + deployment.remote().toUri())
                .succeeded();
        String repositories = REPOSITORIES.formatted(
                deployment.remote().toUri(),
                Repository.withoutLorax(folder.resolve("downloaded")).toUri());
        Files.writeString(
                folder.resolve("settings.xml"),
                SETTINGS.formatted(repositories, repositories.replace("repository>", "pluginRepository>")));
        return deployment;
    }

    private static Path copyOfCheckout(Path folder) throws IOException {
        Path checkout = Repository.CHECKOUT;
        Project copy = new Project(folder);
        for (String path : List.of("pom.xml", "LICENSE", ".mvn", "docs", "tests/pom.xml")) {
            copy.copy(checkout, path);
        }
        try (DirectoryStream<Path> modules = Files.newDirectoryStream(checkout, "{lorax-*,example-project}")) {
            for (Path module : modules) {
                copy.copy(checkout, module.getFileName() + "/pom.xml")
                        .copy(checkout, module.getFileName() + "/src/main");
            }
        }
        return folder;
    }

    Path remote() {
        return folder.resolve("remote");
    }

    /** Runs Maven as the user. */
    Finished maven(Path project, String... arguments) throws IOException, InterruptedException {
        Stream<String> options = Stream.of(
                Toolchain.LOCAL_REPOSITORY + folder.resolve("local"),
                "--global-settings",
                folder.resolve("settings.xml").toString());
        return Toolchain.maven(
                project, Stream.concat(options, Stream.of(arguments)).toArray(String[]::new));
    }
}
