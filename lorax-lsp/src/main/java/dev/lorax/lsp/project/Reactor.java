package dev.lorax.lsp.project;

import dev.lorax.lsp.maven.Report;
import dev.lorax.transpiler.source.Dialect;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The modules that are built together. */
final class Reactor {
    private final Map<Report.PartId, Layout> layouts = new LinkedHashMap<>();
    private final Consumer<String> warnings;

    Reactor(List<Report.Member> modules, Consumer<String> warnings) {
        this.warnings = warnings;
        for (Report.Member module : modules) {
            layouts.put(new Report.PartId(module.pom(), false), layout(module.pom(), module.main()));
            layouts.put(new Report.PartId(module.pom(), true), layout(module.pom(), module.test()));
        }
    }

    /** One module with the usual folders, for when Maven has not told. */
    static Reactor guess(Path pom) {
        Report.Member module = new Report.Member(
                pom.toFile(), usual(pom, "main", "generated-sources"), usual(pom, "test", "generated-test-sources"));
        return new Reactor(List.of(module), none -> {});
    }

    private static Report.Part usual(Path pom, String part, String generatedName) {
        File sources = pom.resolveSibling("src").resolve(part).toFile();
        File generated = pom.resolveSibling("target").resolve(generatedName).toFile();
        return new Report.Part(
                List.of(new Report.Folder(new File(sources, "lorax"), "standard", "UTF-8", List.of(), List.of())),
                List.of(new File(sources, "java")),
                "UTF-8",
                null,
                generated,
                List.of(new File(generated, "lorax")),
                new Report.Needs(List.of(), List.of(), List.of()));
    }

    /** Null if no module compiles the file. A file that several do belongs to the one that its path leads through. */
    @Nullable
    Placement place(Path file) {
        List<Path> spellings = Links.spellings(file);
        for (int i = spellings.size() - 1; i >= 0; i--) {
            for (Map.Entry<Report.PartId, Layout> part : layouts.entrySet()) {
                for (Root root : part.getValue().loraxRoots()) {
                    if (root.holds(spellings.get(i))) {
                        return place(
                                spellings.stream()
                                        .filter(root::holds)
                                        .findFirst()
                                        .orElseThrow(),
                                root,
                                part.getKey());
                    }
                }
            }
        }
        return null;
    }

    private Placement place(Path file, Root own, Report.PartId part) {
        Layout layout = Objects.requireNonNull(layouts.get(part));
        List<Report.PartId> parts = new ArrayList<>(List.of(part, new Report.PartId(part.pom(), false)));
        parts.addAll(layout.needs().siblings());
        List<Layout> seen = parts.stream().distinct().map(layouts::get).toList();
        SourceSet sourceSet = new SourceSet(
                Stream.concat(Stream.of(own), seen.stream().flatMap(each -> each.loraxRoots().stream()))
                        .distinct()
                        .toList(),
                seen.stream().flatMap(each -> each.javaRoots().stream()).toList(),
                layout.javaEncoding(),
                layout.needs().jars().stream().map(File::toPath).toList(),
                layout.javaRelease());
        Certainty certainty = layout.needs().missing().isEmpty() ? Certainty.SURE : Certainty.INCOMPLETE;
        return new Placement(file, sourceSet, List.copyOf(layouts.values()), certainty);
    }

    /** The coordinates of what Maven has yet to fetch, for any module. */
    List<String> missing() {
        return layouts.values().stream()
                .flatMap(layout -> layout.needs().missing().stream())
                .distinct()
                .toList();
    }

    private Layout layout(File pom, Report.Part part) {
        return new Layout(
                part.lorax().stream().map(folder -> root(pom, folder)).toList(),
                part.java().stream().map(Reactor::real).toList(),
                encoding(pom, part.javaEncoding()),
                Objects.requireNonNullElse(part.release(), Runtime.version().feature()),
                real(part.generated()),
                part.outputs().stream().map(Reactor::real).toList(),
                part.needs());
    }

    private Root root(File pom, Report.Folder folder) {
        return new Root(
                real(folder.folder()),
                false,
                Dialect.named(folder.dialect())
                        .orElseGet(() -> instead(Dialect.STANDARD, pom, "dialect", folder.dialect())),
                encoding(pom, folder.encoding()),
                folder.includes(),
                folder.excludes());
    }

    private Charset encoding(File pom, String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            return instead(StandardCharsets.UTF_8, pom, "encoding", name);
        }
    }

    private <T> T instead(T standard, File pom, String option, String unknown) {
        warnings.accept(pom + ": unknown " + option + " `" + unknown + "`; using " + standard);
        return standard;
    }

    private static Path real(File file) {
        return Links.real(file.toPath());
    }
}
