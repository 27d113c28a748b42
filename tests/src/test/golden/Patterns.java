import static dev.lorax.runtime.Catches.passOn;
import static dev.lorax.runtime.Catches.seen;
import static dev.lorax.runtime.Console.print;
import static dev.lorax.runtime.Console.println;
import static dev.lorax.runtime.Patterns.childrenFrom;
import static dev.lorax.runtime.Patterns.noMatch;
import static dev.lorax.runtime.Patterns.slotsUsed;
import static dev.lorax.runtime.Trees.value;

import dev.lorax.runtime.Dicts;
import dev.lorax.runtime.LoraxCase;
import dev.lorax.runtime.LoraxException;
import dev.lorax.runtime.LoraxGenerated;
import dev.lorax.runtime.LoraxRecord;
import dev.lorax.runtime.LoraxSource;
import dev.lorax.runtime.RecordTree;
import dev.lorax.runtime.Text;
import dev.lorax.runtime.Tree;
import dev.lorax.runtime.Tuple2;
import dev.lorax.runtime.Values;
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

    /**
     * From {@code patterns.lrx}, line 90.
     *
     * @param name {@code string}
     * @param people {@code int}
     */
    public record Town(Text name, int people) implements LoraxRecord {
        @Override
        @LoraxGenerated
        public Object[] loraxFields() {
            return new Object[] {name, people};
        }

        @Override
        @LoraxGenerated
        public Town loraxCopy() {
            return new Town(Values.copyKey(name), people);
        }

        @Override
        @LoraxGenerated
        public RecordTree<Town> loraxNode() {
            return new Node();
        }

        /** Holds the fields in the tree itself, which saves an object for each node. */
        @LoraxGenerated
        private static final class Node extends RecordTree<Town> {
            private Text name;
            private int people;

            @Override
            protected Town load() {
                return new Town(name, people);
            }

            @Override
            protected void store(Town value) {
                name = value.name;
                people = value.people;
            }
        }
    }

    /**
     * From {@code patterns.lrx}, line 92.
     *
     * @param t {@code tree<Town>}
     * @return {@code int}
     */
    public static int lonePeople(Tree<Town> t) {
        if (t != null && t.isLeaf()) {
            int people = peopleOf(t);
            return people;
        }
        return 0;
    }

    /**
     * From {@code patterns.lrx}, line 97.
     *
     * @param t {@code tree<Town>}
     * @return {@code int}
     */
    public static int peopleBeforeGrowing(Tree<Town> t) {
        int people = 0;
        boolean holds = t != null;
        if (holds) {
            people = peopleOf(t);
        }
        boolean holds2 = holds;
        if (holds2) {
            int people2 = peopleOf(t) + 1;
            setPeople(t, people2);
            holds2 = people2 > 100;
        }
        if (holds2) {
            return people;
        }
        return 0;
    }

    @LoraxGenerated
    private static int peopleOf(Tree<Town> t) {
        return t instanceof Town.Node node && node.holdsFields() ? node.people : value(t).people();
    }

    @LoraxGenerated
    private static Town withPeople(Town old, int people) {
        return new Town(old.name(), people);
    }

    @LoraxGenerated
    private static void setPeople(Tree<Town> t, int value) {
        if (t instanceof Town.Node node && node.holdsFields()) {
            node.people = value;
        } else {
            t.set(withPeople(value(t), value));
        }
    }

    /** Ties this class to its source, for fault reports, debuggers and the Lorax files that use it. */
    @LoraxSource(
            version = 2,
            file = "patterns.lrx",
            lines = {
                    "39:5 49:12 97:14 105:16 106:17 107:18 108:19 109:17 118:23 119:24 120:25 121:26 122:27 124:29",
                    "126:31 127:32 128:33 129:34 132:37 135:39 136:40 139:42 143:40 145:46 146:44 150:47 155:48",
                    "158:49 159:50 162:51 166:40 175:56 176:57 177:58 179:59 182:60 184:62 193:65 194:66 197:67",
                    "201:68 202:69 204:71 213:75 214:76 217:77 218:78 219:79 220:80 222:81 224:82 226:81 229:84",
                    "233:88 241:90 261:0 285:92 286:93 290:94 299:97 300:98 314:99 317:0"},
            declarations = {
                    "record Town(string name, int people);",
                    "enum Light { Red, Amber, Green }",
                    "private enum Op { Num(int value), Neg, Add }",
                    "final int LONGEST;",
                    "int seconds(Light light) {}",
                    "void describe(int seconds) {}",
                    "string sign(int n) {}",
                    "long length(java.lang.Object source) {}",
                    "void retry(dict<string, int> attempts) {}",
                    "int lonePeople(tree<Town> t) {}",
                    "int peopleBeforeGrowing(tree<Town> t) {}"})
    private interface LoraxOrigin {}
}
