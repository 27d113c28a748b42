package dev.lorax.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads values of one type, as {@code print} writes them and as source code does. Parsers are built up as types are:
 *
 * <pre>{@code
 * IntTree numbers = Parser.intTree(2).parse("1[2, 3]");
 * Tree<List<Text>> groups = Parser.tree(Parser.list(Parser.STRING), Parser.ANY).parse("{\"a\"}[{}]");
 * }</pre>
 *
 * <p>A tree's degree is a number, {@link Tree#OPEN} or {@link #ANY}.
 */
@SuppressWarnings("exports")
public final class Parser<T extends @Nullable Object> {
    /** The least degree that fits the text. */
    public static final int ANY = Integer.MIN_VALUE + 0x0A11;

    /** Reads an {@code int}. */
    public static final Parser<Integer> INT = new Parser<>(LiteralScanner::readInt);

    /** Reads a {@code long}. */
    public static final Parser<Long> LONG = new Parser<>(LiteralScanner::readLong);

    /** Reads a {@code float}. */
    public static final Parser<Float> FLOAT = new Parser<>(LiteralScanner::readFloat);

    /** Reads a {@code double}. */
    public static final Parser<Double> DOUBLE = new Parser<>(LiteralScanner::readDouble);

    /** Reads a {@code bool}. */
    public static final Parser<Boolean> BOOL = new Parser<>(Parser::readBool);

    /** Reads a quoted {@code char}. */
    public static final Parser<Character> CHAR = new Parser<>(LiteralScanner::readChar);

    /** Reads a {@code string}: a quoted one inside another value, and otherwise as {@code charTree(1)} does. */
    public static final Parser<Text> STRING = new Parser<>(
            in -> Text.of(in.readString()),
            in -> isBareText(in) ? Text.of(in.takeAll()) : Text.of(charTree(1).read(in)));

    /** Reads a quoted Java {@code String}, or {@code null}. */
    @SuppressWarnings("NullAway")
    public static final Parser<String> JAVA_STRING = new Parser<>(in -> in.takeWord("null") ? null : in.readString());

    /** The fields of the tuple or record that is being read. */
    public static final class Fields {
        private final LiteralScanner in;
        private boolean first = true;

        private Fields(LiteralScanner in) {
            this.in = in;
        }

        /** Reads the next field. */
        public <F extends @Nullable Object> F next(Parser<F> field) {
            if (!first) {
                in.expect(',');
            }
            first = false;
            return field.read(in);
        }
    }

    private final Function<LiteralScanner, T> inside;
    private final Function<LiteralScanner, T> alone;

    /** The name that the text starts with, for a record or a constant. */
    private final String name;

    private Parser(Function<LiteralScanner, T> reader) {
        this(reader, reader);
    }

    /** For text, which prints in quotes inside another value but bare when alone. */
    private Parser(Function<LiteralScanner, T> inside, Function<LiteralScanner, T> alone) {
        this("", inside, alone);
    }

    private Parser(String name, Function<LiteralScanner, T> inside, Function<LiteralScanner, T> alone) {
        this.name = name;
        this.inside = inside;
        this.alone = alone;
    }

    /** Gives the value that the whole text denotes; a fault, with the offset, if it is malformed. */
    public T parse(String text) {
        LiteralScanner in = new LiteralScanner("parse", text);
        return in.requireEnd(alone.apply(in));
    }

    T read(LiteralScanner in) {
        return inside.apply(in);
    }

    /** Reads a {@code tree<int>}. */
    public static Parser<@Nullable IntTree> intTree(int degree) {
        return Values.retype(tree(INT, degree));
    }

    /** Reads a {@code tree<long>}. */
    public static Parser<@Nullable LongTree> longTree(int degree) {
        return Values.retype(tree(LONG, degree));
    }

    /** Reads a {@code tree<float>}. */
    public static Parser<@Nullable FloatTree> floatTree(int degree) {
        return Values.retype(tree(FLOAT, degree));
    }

    /** Reads a {@code tree<double>}. */
    public static Parser<@Nullable DoubleTree> doubleTree(int degree) {
        return Values.retype(tree(DOUBLE, degree));
    }

    /** Reads a {@code tree<bool>}. */
    public static Parser<@Nullable BoolTree> boolTree(int degree) {
        return Values.retype(tree(BOOL, degree));
    }

    /** Reads a {@code tree<char>}. Where the degree may be 1, text that is no literal stands for its own characters. */
    public static Parser<@Nullable CharTree> charTree(int degree) {
        Parser<@Nullable CharTree> literal = Values.retype(tree(CHAR, degree));
        if (degree != 1 && degree != ANY) {
            return literal;
        }
        return new Parser<@Nullable CharTree>(
                literal.inside, in -> isBareText(in) ? Text.of(in.takeAll()).tree() : literal.read(in));
    }

    /** Reads a tree of the given values. */
    public static <T extends @Nullable Object> Parser<@Nullable Tree<T>> tree(Parser<T> values, int degree) {
        if (degree != ANY && degree != Tree.OPEN) {
            Trees.validDegree(degree);
        }
        return new Parser<@Nullable Tree<T>>(in -> new TreeParser<>(in, values, degree).read());
    }

    /** Reads {@code {1, 2}}. */
    public static <T extends @Nullable Object> Parser<List<T>> list(Parser<T> items) {
        return new Parser<>(in -> {
            List<T> list = new ArrayList<>();
            readBraces(in, () -> list.add(items.read(in)));
            return list;
        });
    }

    /** Reads {@code {"a": 1}}. */
    public static <K extends @Nullable Object, V extends @Nullable Object> Parser<NavigableMap<K, V>> dict(
            Parser<K> keys, Parser<V> values) {
        return new Parser<>(in -> {
            NavigableMap<K, V> dict = Dicts.newDict();
            readBraces(in, () -> {
                K key = keys.read(in);
                in.expect(':');
                dict.put(key, values.read(in));
            });
            return dict;
        });
    }

    /** Reads {@code <1, "a">}; the function reads each field in turn and makes the tuple. */
    public static <T> Parser<T> tuple(Function<Fields, T> make) {
        return new Parser<>(in -> readFields(in, '<', make, '>'));
    }

    /** Reads {@code Name(1, "a")}; the function reads each field in turn and makes the record. */
    public static <T> Parser<T> record(String name, Function<Fields, T> make) {
        return named(name, in -> readFields(in, '(', make, ')'));
    }

    /** Reads the name that a case without fields prints as. */
    public static <T> Parser<T> constant(T value) {
        return named(Printer.print(value), in -> value);
    }

    /** Reads any of an enum's cases, each of which is a {@link #record} or a {@link #constant}. */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <T> Parser<T> oneOf(Parser<T>... cases) {
        return anyOf(List.of(cases));
    }

    /** Reads any of these constants. */
    public static <T extends Enum<T>> Parser<T> oneOf(T[] constants) {
        return anyOf(Arrays.stream(constants).map(Parser::constant).toList());
    }

    private static <T> Parser<T> anyOf(List<Parser<T>> cases) {
        return new Parser<>(in -> {
            for (Parser<T> each : cases) {
                int start = in.at;
                if (in.takeWord(each.name)) {
                    in.at = start;
                    return each.read(in);
                }
            }
            throw in.expected("a case of the enum, such as `" + cases.get(0).name + "`,");
        });
    }

    private static <T> Parser<T> named(String name, Function<LiteralScanner, T> rest) {
        Function<LiteralScanner, T> whole = in -> {
            if (!in.takeWord(name)) {
                throw in.expected("`" + name + "`");
            }
            return rest.apply(in);
        };
        return new Parser<>(name, whole, whole);
    }

    private static <T> T readFields(LiteralScanner in, char open, Function<Fields, T> make, char close) {
        in.expect(open);
        T value = make.apply(new Fields(in));
        in.expect(close);
        return value;
    }

    private static void readBraces(LiteralScanner in, Runnable readItem) {
        in.expect('{');
        for (boolean more = !in.take('}'); more; more = in.continues('}')) {
            readItem.run();
        }
    }

    private static boolean readBool(LiteralScanner in) {
        boolean value = in.takeWord("true");
        if (!value && !in.takeWord("false")) {
            throw in.expected("`true` or `false`");
        }
        return value;
    }

    private static boolean isBareText(LiteralScanner in) {
        return !TreeParser.looksLikeCharTree(in.text);
    }
}
