package dev.lorax.lsp.analysis;

import dev.lorax.lsp.project.Links;
import dev.lorax.lsp.project.LoraxFiles;
import dev.lorax.lsp.project.Root;
import dev.lorax.lsp.text.MaskedText;
import dev.lorax.lsp.text.Texts;
import dev.lorax.transpiler.front.Language;
import dev.lorax.transpiler.source.SourceFile;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds the files that a change may break. It goes by words, so it errs on the side of finding some. */
public final class Dependents {
    private Dependents() {}

    /** The files of the roots that have changed, those that use a changed file, those that use these, and so on. */
    public static List<Path> of(Set<Path> changed, Collection<Root> roots, Texts texts) {
        Set<Path> reals = changed.stream().map(Links::real).collect(Collectors.toSet());
        List<Path> found = new ArrayList<>();
        List<SourceFile> unreached = new ArrayList<>();
        for (Root root : roots) {
            for (Path path : texts.walkNearby(root, root::holds)) {
                if (reals.contains(Links.real(path))) {
                    found.add(path);
                } else {
                    texts.read(path, root).ifPresent(unreached::add);
                }
            }
        }
        Deque<Path> pending = new ArrayDeque<>(changed);
        pending.addAll(found);
        while (!pending.isEmpty()) {
            Path used = pending.remove();
            List<SourceFile> users = unreached.stream().filter(uses(used)).toList();
            unreached.removeAll(Set.copyOf(users));
            List<Path> paths = users.stream().map(user -> Path.of(user.path())).toList();
            found.addAll(paths);
            pending.addAll(paths);
        }
        return found;
    }

    /** Lorax uses a file by naming its class, and leftwrite by naming the file. */
    private static Predicate<SourceFile> uses(Path used) {
        String className = LoraxFiles.className(used);
        String fileName = String.valueOf(used.getFileName());
        return user -> Language.of(user) == Language.LORAX
                ? MaskedText.hasWord(user.text(), className)
                : user.text().contains(fileName);
    }
}
