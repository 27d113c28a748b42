package dev.lorax.formats;

import dev.lorax.runtime.Tree;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes the path of each node, as {@code find} does. */
final class ListingWriter {
    private final String separator;
    private long size;

    /** A node on the way down: where its path ends, and the names of its children so far. */
    private record Level(int end, Set<String> names) {}

    ListingWriter(String separator) {
        this.separator = separator;
    }

    String format(List<? extends @Nullable Tree<?>> trees) {
        // The text grows with the square of the height, so it is measured before any is written.
        eachPath(trees, this::measure);
        StringBuilder out = new StringBuilder((int) size);
        eachPath(trees, path -> out.append(path).append(ending(path)));
        return out.toString();
    }

    private void measure(StringBuilder path) {
        size += path.length() + ending(path).length();
        if (size > Source.SIZE_LIMIT) {
            throw new FormatException("the listing would be longer than the limit of 1,000,000,000 characters");
        }
    }

    /** The reader drops blanks at the end of a line. */
    private String ending(StringBuilder path) {
        return Lines.isBlank(path.charAt(path.length() - 1)) ? separator + "\n" : "\n";
    }

    private void eachPath(List<? extends @Nullable Tree<?>> trees, Consumer<StringBuilder> action) {
        StringBuilder path = new StringBuilder();
        Deque<Level> levels = new ArrayDeque<>(List.of(new Level(0, new HashSet<>())));
        for (Tree<?> tree : trees) {
            for (Walk<?> walk = new Walk<>(tree); walk.step(); ) {
                if (!walk.isEntering()) {
                    levels.pop();
                    continue;
                }
                Object value = walk.node().get();
                String name = value instanceof FileEntry file ? file.name() : String.valueOf(value);
                check(name, walk.depth() == 0, levels.element().names);
                path.setLength(levels.element().end);
                path.append(walk.depth() == 0 ? "" : separator).append(name);
                action.accept(path);
                boolean isRoot = walk.depth() == 0 && name.equals(separator);
                levels.push(new Level(isRoot ? 0 : path.length(), new HashSet<>()));
            }
        }
    }

    /** A top may be a whole path, as that of a real folder is. */
    private void check(String name, boolean isTop, Set<String> siblings) {
        if (name.isEmpty()) {
            throw new FormatException("a listing cannot hold an empty name");
        } else if (name.contains("\n") || name.contains("\r")) {
            throw refusal(name, "has a line break");
        } else if (!isTop && (name + separator).indexOf(separator) < name.length()) {
            throw refusal(name, "has the separator in it; choose another");
        } else if (isTop ? ListingReader.isComplaint(name) : name.equals(".")) {
            throw refusal(name, "would be skipped on reading");
        } else if (!siblings.add(name)) {
            throw refusal(name, "two siblings share");
        }
    }

    private static FormatException refusal(String name, String cause) {
        return new FormatException("a listing cannot hold the name " + Excerpt.of(name) + ", which " + cause);
    }
}
