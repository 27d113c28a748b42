package dev.lorax.formats;

import dev.lorax.runtime.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Merges the paths of a listing into trees. */
final class ListingReader {
    /** What {@code find} says on standard error, which often lands in the same file. */
    private static final Pattern COMPLAINT = Pattern.compile("(?:(?:/usr)?/bin/)?g?find: ");

    private static final Pattern DRIVE = Pattern.compile("[A-Za-z]:\\\\");

    private final List<Tree<String>> trees = new ArrayList<>();
    private final Map<String, Prefix> tops = new HashMap<>();
    private final String separator;

    /** A node, with its children by name once it has any. */
    private static final class Prefix {
        final Tree<String> node;
        private @Nullable Map<String, Prefix> children;

        Prefix(Tree<String> node) {
            this.node = node;
        }

        Prefix child(String name) {
            if (children == null) {
                children = new HashMap<>(4);
            }
            return children.computeIfAbsent(name, unseen -> new Prefix(node.append(Tree.open(unseen))));
        }
    }

    private ListingReader(String separator) {
        this.separator = separator;
    }

    static List<Tree<String>> read(Source source) {
        return new ListingReader("/").trees(source, isFromWindows(source));
    }

    static List<Tree<String>> read(Source source, String separator) {
        return new ListingReader(separator).trees(source, false);
    }

    static boolean isComplaint(String line) {
        return line.contains("find: ") && COMPLAINT.matcher(line).lookingAt();
    }

    /** Elsewhere a backslash may be part of a name, so it has to be the commoner of the two. */
    private static boolean isFromWindows(Source source) {
        if (source.text().indexOf('\\') < 0) {
            return false;
        }
        int votes = 0;
        for (Lines lines = new Lines(source); lines.advance(); ) {
            String line = lines.line();
            if (isComplaint(line)) {
                continue;
            }
            if (line.contains("/") && !DRIVE.matcher(line).lookingAt()) {
                votes--;
            } else if (line.contains("\\")) {
                votes++;
            }
        }
        return votes > 0;
    }

    private List<Tree<String>> trees(Source source, boolean isFromWindows) {
        for (Lines lines = new Lines(source); lines.advance(); ) {
            String line = lines.line();
            if (!line.isEmpty() && !isComplaint(line)) {
                add(isFromWindows ? line.replace('\\', '/') : line);
            }
        }
        return trees;
    }

    private void add(String path) {
        int end = endOfName(path, 0);
        Prefix prefix = tops.computeIfAbsent(end == 0 ? separator : path.substring(0, end), this::top);
        while (end < path.length()) {
            int start = end + separator.length();
            end = endOfName(path, start);
            String name = path.substring(start, end);
            if (!name.isEmpty() && !name.equals(".")) {
                prefix = prefix.child(name);
            }
        }
    }

    private Prefix top(String name) {
        Tree<String> node = Tree.open(name);
        trees.add(node);
        return new Prefix(node);
    }

    private int endOfName(String path, int from) {
        int end = path.indexOf(separator, from);
        return end < 0 ? path.length() : end;
    }
}
