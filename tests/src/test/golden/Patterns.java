import static dev.lorax.runtime.Catches.passOn;
import static dev.lorax.runtime.Catches.seen;
import static dev.lorax.runtime.Console.print;
import static dev.lorax.runtime.Console.println;
import static dev.lorax.runtime.Patterns.childrenFrom;
import static dev.lorax.runtime.Patterns.noMatch;
import static dev.lorax.runtime.Patterns.slotsUsed;

import dev.lorax.runtime.Dicts;
import dev.lorax.runtime.LoraxCase;
import dev.lorax.runtime.LoraxException;
import dev.lorax.runtime.LoraxGenerated;
import dev.lorax.runtime.LoraxSource;
import dev.lorax.runtime.Text;
import dev.lorax.runtime.Tree;
import dev.lorax.runtime.Tuple2;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.Stream;

/** Generated from {@code patterns.lrx}. Edit that file, not this one. */
@SuppressWarnings("try")
public final class Patterns {
    private Patterns() {}

    /**
     * A traffic light.
     *
     * <p>From {@code patterns.lrx}, line 5.
     */
    public enum Light {
        /** stop */
        Red,
        /** A case of {@code Light}. */
        Amber,
        /** Go, if the way is clear. */
        Green
    }

    /** From {@code patterns.lrx}, line 12. */
    private sealed interface Op extends LoraxCase {
        /** A case of {@code Op}. */
        record Num(int value) implements Op {
            @Override
            @LoraxGenerated
            public int loraxOrdinal() {
                return 0;
            }

            @Override
            @LoraxGenerated
            public Object[] loraxFields() {
                return new Object[] {value};
            }
        }

        /** Makes the case {@code Num}. */
        @LoraxGenerated
        static Op Num(int value) {
            return new Op.Num(value);
        }

        /** A case of {@code Op}. */
        record Neg() implements Op {
            @Override
            @LoraxGenerated
            public int loraxOrdinal() {
                return 1;
            }
        }

        /** The case {@code Neg}. */
        Op Neg = new Op.Neg();

        /** A case of {@code Op}. */
        record Add() implements Op {
            @Override
            @LoraxGenerated
            public int loraxOrdinal() {
                return 2;
            }
        }

        /** The case {@code Add}. */
        Op Add = new Op.Add();
    }

    /** From {@code patterns.lrx}, line 14. */
    public static final int LONGEST = 90;

    /**
     * From {@code patterns.lrx}, line 16.
     *
     * @param light {@code Light}
     * @return {@code int}
     */
    public static int seconds(Light light) {
        return switch (light) {
            case Red -> LONGEST; // at night too
            case Amber, Green -> 5;
            default -> throw noMatch(light);
        };
    }

    /**
     * From {@code patterns.lrx}, line 23.
     *
     * @param seconds {@code int}
     */
    public static void describe(int seconds) {
        Text word = switch (seconds) {
            case 0, 1 -> Text.of("brief");
            case LONGEST -> Text.of("longest");
            default -> Text.of("usual");
        };
        switch (word.toString()) {
            // The commonest comes first.
            case "usual" -> println("as ever");
            case "brief" -> {
                print("already ");
                println("over");
            }
        }
    }

    /** From {@code patterns.lrx}, line 39. */
    private static int eval(Tree<Op> e) {
        if (e != null) {
            if (e.get() instanceof Op.Neg && slotsUsed(e) <= 1 && e.child(0) != null) {
                // Two signs cancel.
                if (e.child(0).get() instanceof Op.Neg && slotsUsed(e.child(0)) <= 1 && e.child(0).child(0) != null) {
                    Tree<Op> a = e.child(0).child(0);
                    return eval(a);
                }
                Tree<Op> a = e.child(0);
                // One sign does not.
                return -eval(a); // the usual case
            } else if (e.get() instanceof Op.Num num) {
                // A number is its own value.
                int n = num.value();
                return n;
            } else if (e.get() instanceof Op.Add) {
                if (slotsUsed(e) <= 2 && e.child(0) != null && e.child(1) != null && e.child(0) == e.child(1)) {
                    Tree<Op> a = e.child(0);
                    return 2 * eval(a);
                }
                if (e.child(0) != null) {
                    Tree<Op> first = e.child(0);
                    List<Tree<Op>> others = childrenFrom(e, 1);
                    int sum = eval(first);
                    for (Tree<Op> other : others) {
                        sum += eval(other);
                    }
                    return sum;
                }
            }
        }
        throw noMatch(e);
    }

    /**
     * From {@code patterns.lrx}, line 56.
     *
     * @param n {@code int}
     * @return {@code string}
     */
    public static Text sign(int n) {
        Text text;
        if (n == 0) {
            text = Text.of("none");
        } else if (n < 0) {
            text = Text.of("minus");
        } else {
            text = Text.of("plus");
        }
        return text;
    }

    /**
     * From {@code patterns.lrx}, line 65.
     *
     * @param source {@code Object}
     * @return {@code long}
     */
    public static long length(Object source) {
        if (source instanceof File file && file.isFile()) {
            return file.length();
        }
        if (!(source instanceof Path)) {
            return -1L;
        }
        Path path = (Path) source;
        try (Stream<String> lines = Files.lines(path)) {
            return lines.count();
        } catch (IOException e) {
            return 0L;
        }
    }

    /**
     * From {@code patterns.lrx}, line 75.
     *
     * @param attempts {@code dict<string, int>}
     */
    public static void retry(NavigableMap<Text, Integer> attempts) {
        for (Tuple2<Text, Integer> entry : Dicts.entries(attempts)) {
            Text name = entry.first();
            int most = entry.second();
            int tries = 0;
            do {
                try {
                    length((Object) Path.of(name.toString()));
                } catch (Throwable thrown) {
                    Throwable seen = seen(thrown);
                    if (seen instanceof LoraxException fault) {
                        println(fault.getMessage());
                    } else {
                        throw passOn(thrown);
                    }
                } finally {
                    tries++;
                }
            } while (tries < most);
        }
    }

    /** Ties this class to its source, for fault reports, debuggers and the Lorax files that use it. */
    @LoraxSource(
            version = 2,
            file = "patterns.lrx",
            lines = {
                    "35:5 45:12 93:14 101:16 102:17 103:18 104:19 105:17 114:23 115:24 116:25 117:26 118:27 120:29",
                    "122:31 123:32 124:33 125:34 128:37 131:39 132:40 135:42 139:40 141:46 142:44 146:47 151:48",
                    "154:49 155:50 158:51 162:40 171:56 172:57 173:58 175:59 178:60 180:62 189:65 190:66 193:67",
                    "197:68 198:69 200:71 209:75 210:76 213:77 214:78 215:79 216:80 218:81 220:82 222:81 225:84",
                    "229:88"},
            declarations = {
                    "enum Light { Red, Amber, Green }",
                    "private enum Op { Num(int value), Neg, Add }",
                    "final int LONGEST;",
                    "int seconds(Light light) {}",
                    "void describe(int seconds) {}",
                    "string sign(int n) {}",
                    "long length(java.lang.Object source) {}",
                    "void retry(dict<string, int> attempts) {}"})
    private interface LoraxOrigin {}
}
