package dev.lorax.tests.limits;

import dev.lorax.transpiler.source.SourceFile;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A program such as a generator writes, and what it prints. */
public record Sample(String name, String text, String out) {
    /** A program whose {@code main} has this body, after some file-level declarations. */
    static Sample of(String name, String declarations, String body, Object out) {
        return new Sample(name, declarations + "\nint main() {\n" + body + "\n}\n", out.toString());
    }

    /** The pattern for each number from 0, which takes the place of {@code $}. */
    static String each(int count, String pattern, String separator) {
        return IntStream.range(0, count)
                .mapToObj(i -> pattern.replace("$", Integer.toString(i)))
                .collect(Collectors.joining(separator));
    }

    static String nest(int depth, String open, String core, String close) {
        return each(depth, open, "") + core + close.repeat(depth);
    }

    SourceFile source() {
        return new SourceFile(name + ".lrx", null, text);
    }
}
