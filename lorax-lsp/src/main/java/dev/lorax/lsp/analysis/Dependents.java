package dev.lorax.lsp.analysis;

import dev.lorax.lsp.project.Links;
import dev.lorax.lsp.project.LoraxFiles;
import dev.lorax.lsp.project.Root;
import dev.lorax.lsp.text.MaskedText;
import dev.lorax.lsp.text.Texts;
import dev.lorax.transpiler.front.SourceDecoder;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the files that a change may break. It goes by words, so it errs on the side of finding some. */
public final class Dependents {
    private static final Pattern WORD = Pattern.compile(MaskedText.NAME_PART + "+");

    /** Lorax uses a file by naming its class, and leftwrite by naming the file. */
    private record User(Path path, Set<String> words, String text) {
        boolean uses(String className, String fileName) {
            return LoraxFiles.isLorax(path) ? words.contains(className) : text.contains(fileName);
        }
    }

    private Dependents() {}

    /** The files of the roots that have changed, those that use a changed file, those that use these, and so on. */
    public static List<Path> of(Set<Path> changed, Collection<Root> roots, Texts texts) {
        Set<Path> reals = changed.stream().map(Links::real).collect(Collectors.toSet());
        List<Path> found = new ArrayList<>();
        List<User> unreached = new ArrayList<>();
        for (Root root : roots) {
            for (Path path : texts.nearby(root, root::holds)) {
                SourceDecoder.Decoded source = texts.read(path, root);
                if (reals.contains(Links.real(path))) {
                    found.add(path);
                } else if (source != null) {
                    String text = source.file().text();
                    unreached.add(new User(
                            path,
                            WORD.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet()),
                            text));
                }
            }
        }
        Deque<Path> pending = new ArrayDeque<>(changed);
        pending.addAll(found);
        while (!pending.isEmpty()) {
            Path used = pending.remove();
            String className = Finder.className(used);
            String fileName = String.valueOf(used.getFileName());
            List<Path> users = unreached.stream()
                    .filter(user -> user.uses(className, fileName))
                    .map(User::path)
                    .toList();
            unreached.removeIf(user -> users.contains(user.path));
            found.addAll(users);
            pending.addAll(users);
        }
        return found;
    }
}
