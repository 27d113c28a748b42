package dev.lorax.transpiler.front.groot.types;

import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The operators and the library: each one's type, and its names. */
public enum Op {
    ADD("(int, int) -> int", "+"),
    SUBTRACT("(int, int) -> int", "-"),
    MULTIPLY("(int, int) -> int", "*"),
    DIVIDE("(int, int) -> int", "/"),
    MOD("(int, int) -> int", "mod"),
    NEGATE("(int) -> int", "~"),
    NOT("(bool) -> bool", "not !"),
    AND("(bool, bool) -> bool", "&&"),
    OR("(bool, bool) -> bool", "||"),
    EQUAL("(k, k) -> bool", "=="),
    NOT_EQUAL("(k, k) -> bool", "!="),
    LESS("(k, k) -> bool", "<"),
    LESS_OR_EQUAL("(k, k) -> bool", "<="),
    GREATER("(k, k) -> bool", ">"),
    GREATER_OR_EQUAL("(k, k) -> bool", ">="),
    INT_EQUAL("(int, int) -> bool", "=i"),
    INT_NOT_EQUAL("(int, int) -> bool", "!=i"),

    LEAF("tree<e>", "leaf nil"),
    TREE("(e, tree<e>, tree<e>) -> tree<e>", "tree"),
    IS_LEAF("(tree<e>) -> bool", "leaf? null?"),
    ELEMENT("(tree<e>) -> e", "elm"),
    SIBLING("(tree<e>) -> tree<e>", "sib"),
    CHILD("(tree<e>) -> tree<e>", "cld"),

    CONS("(e, tree<e>) -> tree<e>", "cons"),
    CAR("(tree<e>) -> e", "car"),
    CDR("(tree<e>) -> tree<e>", "cdr"),
    APPEND("(tree<e>, tree<e>) -> tree<e>", "append"),
    REVAPP("(tree<e>, tree<e>) -> tree<e>", "revapp"),
    GRAFT("(tree<e>, tree<e>) -> tree<e>", "graft"),
    PRE_FLATTEN("(tree<e>) -> tree<e>", "pre-flatten pre-fold-flatten"),
    POST_FLATTEN("(tree<e>) -> tree<e>", "post-flatten post-fold-flatten"),
    LEVEL_FLATTEN("(tree<e>) -> tree<e>", "level-flatten level-fold-flatten"),
    MAP("((e) -> f, tree<e>) -> tree<f>", "map"),
    FILTER("((e) -> bool, tree<e>) -> tree<e>", "filter"),
    PRE_FOLD("((e, a) -> a, a, tree<e>) -> a", "pre-fold"),
    POST_FOLD("((e, a) -> a, a, tree<e>) -> a", "post-fold"),
    LEVEL_FOLD("((e, a) -> a, a, tree<e>) -> a", "level-fold"),
    FOLD("((e, a, a) -> a, a, tree<e>) -> a", "fold"),
    NODE_COUNT("(tree<e>) -> int", "node-count"),
    HEIGHT("(tree<e>) -> int", "height height-no-fold"),
    CURRY("((a, b) -> c) -> (a) -> (b) -> c", "curry"),
    FLURRY("((a, b) -> c) -> (b) -> (a) -> c", "flurry"),
    UNCURRY("((a) -> (b) -> c) -> (a, b) -> c", "uncurry"),
    FLIP("((a, b) -> c) -> (b, a) -> c", "flip"),
    COMPOSE("((b) -> c, (a) -> b) -> (a) -> c", "o"),
    MAX("(k, k) -> k", "max"),
    MIN("(k, k) -> k", "min"),
    PRINT("(a) -> int", "print"),
    WRITE("(a) -> int", "write"),
    PRINT_INT("(int) -> int", "printi"),
    PRINT_BOOL("(bool) -> int", "printb"),
    PRINT_CHAR("(char) -> int", "printc");

    private static final Map<String, Op> BY_NAME = Stream.of(values())
            .flatMap(op -> Stream.of(op.names.split(" ")).map(name -> Map.entry(name, op)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    /** The order of the type parameters of the runtime's methods. */
    private static final String VARIABLES = "efabck";

    private final String type;
    private final String names;

    Op(String type, String names) {
        this.type = type;
        this.names = names;
    }

    static @Nullable Op named(String name) {
        return BY_NAME.get(name);
    }

    static Set<String> names() {
        return BY_NAME.keySet();
    }

    /** The name of which the others are synonyms. */
    public String firstName() {
        return names.split(" ", 2)[0];
    }

    /** A symbol for one use, all of whose types come from that place. */
    Symbol symbol(Name use) {
        TypeReader reader = new TypeReader(type, use.span());
        Symbol symbol = new Symbol(use, reader.type(), this);
        symbol.quantified = List.copyOf(reader.variables.values());
        symbol.isMethod = this != LEAF;
        return symbol;
    }

    private static final class TypeReader {
        private final Map<String, Mono.Variable> variables = new TreeMap<>(Comparator.comparingInt(VARIABLES::indexOf));
        private final Deque<String> tokens = new ArrayDeque<>();
        private final Span origin;

        TypeReader(String text, Span origin) {
            this.origin = origin;
            StringTokenizer words = new StringTokenizer(text.replace("(", "( ").replace(")", " )"), " ,<>-");
            while (words.hasMoreTokens()) {
                tokens.add(words.nextToken());
            }
        }

        Mono type() {
            String word = tokens.pop();
            return switch (word) {
                case "int", "bool", "char" ->
                    new Mono.Known(Mono.Shape.valueOf(word.toUpperCase(Locale.ROOT)), List.of(), origin);
                case "tree" -> new Mono.Known(Mono.Shape.TREE, List.of(type()), origin);
                case "(" -> {
                    List<Mono> parameters = new ArrayList<>();
                    while (!tokens.element().equals(")")) {
                        parameters.add(type());
                    }
                    tokens.pop();
                    yield Mono.Known.function(parameters, type(), origin);
                }
                default ->
                    variables.computeIfAbsent(word, name -> new Mono.Variable(Mono.Kind.of(name.charAt(0)), 1, origin));
            };
        }
    }
}
