package dev.lorax.tests.maven;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The local repository of the builds under test. It holds this checkout's artifacts, as an install would leave them,
 * and links to the user's own repository for all others, so that nothing is downloaded twice.
 */
final class Repository {
    static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
    static final String VERSION = System.getProperty("lorax.version");

    /** The same plugin, under a later version. */
    static final String LATER_VERSION = VERSION + ".1";

    /** The same runtime, under a version that the plugin refuses. */
    static final String ANCIENT_VERSION = "0.0.1";

    private static final Path FOLDER = CHECKOUT.resolve("tests/target/maven-repository");
    private static boolean isFilled;

    private Repository() {}

    static synchronized Path folder() throws IOException {
        if (!isFilled) {
            withoutLorax(FOLDER);
            Files.copy(CHECKOUT.resolve("pom.xml"), file("lorax-parent", VERSION, "pom"), REPLACE_EXISTING);
            for (String module : List.of(
                    "lorax-runtime", "lorax-formats", "lorax-transpiler", "lorax-maven-plugin", "lorax-archetype")) {
                install(module, VERSION);
            }
            install("lorax-runtime", ANCIENT_VERSION);
            renumberDescriptor(install("lorax-maven-plugin", LATER_VERSION));
            isFilled = true;
        }
        return FOLDER;
    }

    /** Makes a folder a repository with all that the user's own has, but for Lorax. */
    static Path withoutLorax(Path folder) throws IOException {
        Path users = Path.of(System.getProperty("lorax.repository"));
        linkAllBut("dev", users, folder);
        linkAllBut("lorax", users.resolve("dev"), folder.resolve("dev"));
        return folder;
    }

    static Path jarOf(String module) {
        return CHECKOUT.resolve(module + "/target/" + module + "-" + VERSION + ".jar");
    }

    private static void linkAllBut(String name, Path from, Path to) throws IOException {
        Files.createDirectories(to);
        if (!Files.isDirectory(from)) {
            return;
        }
        try (Stream<Path> entries = Files.list(from)) {
            for (Path entry :
                    entries.filter(candidate -> !candidate.endsWith(name)).toList()) {
                Path link = to.resolve(entry.getFileName());
                if (!Files.exists(link, LinkOption.NOFOLLOW_LINKS)) {
                    Files.createSymbolicLink(link, entry);
                }
            }
        }
    }

    private static Path install(String module, String version) throws IOException {
        String pom = Files.readString(CHECKOUT.resolve(module).resolve("pom.xml"));
        if (!version.equals(VERSION)) {
            pom = pom.replace("</parent>", "</parent><version>" + version + "</version>")
                    .replaceAll(
                            "<artifactId>lorax-(transpiler|runtime)</artifactId>(?=\\s*</dependency>)",
                            "$0<version>" + VERSION + "</version>");
        }
        Files.writeString(file(module, version, "pom"), pom);
        return Files.copy(jarOf(module), file(module, version, "jar"), REPLACE_EXISTING);
    }

    private static void renumberDescriptor(Path pluginJar) throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(pluginJar)) {
            Path descriptor = jar.getPath("META-INF/maven/plugin.xml");
            String text = Files.readString(descriptor);
            Files.writeString(descriptor, text.replaceFirst("<version>.*<", "<version>" + LATER_VERSION + "<"));
        }
    }

    private static Path file(String artifact, String version, String extension) throws IOException {
        Path folder = Files.createDirectories(FOLDER.resolve("dev/lorax/" + artifact + "/" + version));
        return folder.resolve(artifact + "-" + version + "." + extension);
    }
}
