package dev.lorax.runtime;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns frames of generated Java into places in source files, by the classes' {@link LoraxSource} tables. */
final class SourceLines {
    /** The files are keyed by the number of their first line. */
    private record Table(NavigableMap<Integer, String> files, NavigableMap<Integer, Integer> loraxLines) {
        StackTraceElement place(StackTraceElement frame, int line) {
            Map.Entry<Integer, String> file = Objects.requireNonNull(files.floorEntry(line));
            return new StackTraceElement(
                    frame.getClassName(), frame.getMethodName(), file.getValue(), line - file.getKey() + 1);
        }
    }

    private final Set<ClassLoader> loaders = new LinkedHashSet<>();
    private final Map<String, Optional<Table>> tables = new HashMap<>();

    /** A frame only names its class, so that is looked for in the given loader and then in those of the callers. */
    SourceLines(@Nullable ClassLoader likeliest) {
        addLoader(likeliest);
        StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.limit(64).toList())
                .forEach(frame -> addLoader(frame.getDeclaringClass().getClassLoader()));
    }

    private void addLoader(@Nullable ClassLoader loader) {
        if (loader != null) {
            loaders.add(loader);
        }
    }

    List<StackTraceElement> loraxFrames(StackTraceElement[] trace) {
        List<StackTraceElement> frames = new ArrayList<>();
        for (StackTraceElement frame : trace) {
            loraxFrame(frame).ifPresent(frames::add);
        }
        return List.copyOf(frames);
    }

    /** The frame with its Lorax file and line, if it has them. */
    Optional<StackTraceElement> loraxFrame(StackTraceElement frame) {
        return table(frame)
                .flatMap(table -> Optional.ofNullable(table.loraxLines.floorEntry(frame.getLineNumber()))
                        .map(Map.Entry::getValue)
                        .filter(line -> line > 0)
                        .map(line -> table.place(frame, line)));
    }

    boolean isGenerated(StackTraceElement frame) {
        return table(frame).isPresent();
    }

    private Optional<Table> table(StackTraceElement frame) {
        return tables.computeIfAbsent(frame.getClassName(), this::find);
    }

    private Optional<Table> find(String className) {
        for (ClassLoader loader : loaders) {
            LoraxSource source = source(className, loader);
            if (source != null) {
                return Optional.of(read(source));
            }
        }
        int nested = className.lastIndexOf('$');
        return nested > 0 ? find(className.substring(0, nested)) : Optional.empty();
    }

    private static @Nullable LoraxSource source(String className, ClassLoader loader) {
        try {
            return Class.forName(className + "$LoraxOrigin", false, loader).getAnnotation(LoraxSource.class);
        } catch (ClassNotFoundException | LinkageError notGenerated) {
            return null;
        }
    }

    private static Table read(LoraxSource source) {
        NavigableMap<Integer, Integer> loraxLines = new TreeMap<>();
        for (String pair : String.join(" ", source.lines()).split(" ", -1)) {
            int colon = pair.indexOf(':');
            if (colon > 0) {
                loraxLines.put(Integer.valueOf(pair.substring(0, colon)), Integer.valueOf(pair.substring(colon + 1)));
            }
        }
        NavigableMap<Integer, String> files = new TreeMap<>(Map.of(1, source.file()));
        for (String included : source.includes()) {
            int space = included.indexOf(' ');
            files.put(
                    Integer.valueOf(included.substring(0, space)),
                    included.substring(Math.max(space, included.lastIndexOf('/')) + 1));
        }
        return new Table(files, loraxLines);
    }
}
