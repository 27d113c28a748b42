package dev.lorax.lsp.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.artifact.versioning.ArtifactVersion;
import org.apache.maven.artifact.versioning.DefaultArtifactVersion;
import org.apache.maven.artifact.versioning.InvalidVersionSpecificationException;
import org.apache.maven.artifact.versioning.VersionRange;
import org.apache.maven.model.Dependency;
import org.jspecify.annotations.Nullable;

/** The artifacts that Maven has downloaded or installed. One that is absent is null, and watched for. */
final class LocalRepository {
    private final Path folder;
    private final Stamps stamps;

    LocalRepository(Path folder, Stamps stamps) {
        this.folder = folder;
        this.stamps = stamps;
    }

    @Nullable
    Path pom(Dependency dependency) {
        return find(dependency, ".pom");
    }

    @Nullable
    Path jar(Dependency dependency) {
        String classifier = dependency.getType().equals("test-jar") ? "tests" : dependency.getClassifier();
        return find(dependency, classifier == null || classifier.isEmpty() ? ".jar" : "-" + classifier + ".jar");
    }

    private @Nullable Path find(Dependency dependency, String ending) {
        String artifact = dependency.getArtifactId();
        Path versions =
                folder.resolve(dependency.getGroupId().replace('.', '/')).resolve(artifact);
        for (String version : versions(Objects.requireNonNullElse(dependency.getVersion(), ""), versions)) {
            Path file = versions.resolve(version).resolve(artifact + "-" + version + ending);
            if (Files.isRegularFile(file)) {
                return file;
            }
            stamps.watch(file);
        }
        return null;
    }

    /** The version itself; for a range, those in it that have a folder, newest first. */
    private List<String> versions(String wanted, Path versions) {
        if (!wanted.startsWith("[") && !wanted.startsWith("(")) {
            return List.of(wanted);
        }
        try {
            VersionRange range = VersionRange.createFromVersionSpec(wanted);
            return Stream.of(Objects.requireNonNullElse(
                            stamps.watch(versions).toFile().list(), new String[0]))
                    .<ArtifactVersion>map(DefaultArtifactVersion::new)
                    .filter(range::containsVersion)
                    .sorted(Comparator.reverseOrder())
                    .map(Object::toString)
                    .toList();
        } catch (InvalidVersionSpecificationException malformed) {
            return List.of();
        }
    }
}
