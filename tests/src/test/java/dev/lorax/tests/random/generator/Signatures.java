package dev.lorax.tests.random.generator;

import static dev.lorax.tests.random.ast.Type.BOOL;
import static dev.lorax.tests.random.ast.Type.CHAR;
import static dev.lorax.tests.random.ast.Type.DOUBLE;
import static dev.lorax.tests.random.ast.Type.FLOAT;
import static dev.lorax.tests.random.ast.Type.INT;
import static dev.lorax.tests.random.ast.Type.LONG;
import static dev.lorax.tests.random.ast.Type.STRING;
import static dev.lorax.tests.random.ast.Type.VOID;
import static dev.lorax.tests.random.ast.Type.dict;
import static dev.lorax.tests.random.ast.Type.func;
import static dev.lorax.tests.random.ast.Type.list;
import static dev.lorax.tests.random.ast.Type.tree;

import dev.lorax.tests.random.ast.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The operators and library functions that generated programs use, with the types that they take and give. */
final class Signatures {
    record Signature(Type result, String name, List<Type> parameters) {}

    private static final Type A = Type.of("A");
    private static final Type B = Type.of("B");
    private static final Type C = Type.of("C");
    private static final Type ELEMENT = Type.of("E");
    private static final Type IMAGE = Type.of("F");
    private static final Type DATA = Type.of("D");
    private static final Type KEY = Type.of("K");
    private static final Type DICT_KEY = Type.of("Q");
    private static final Type RANKED = Type.of("R");
    private static final Type NUMBER = Type.of("N");
    private static final Type WHOLE = Type.of("W");
    private static final Type SCALAR = Type.of("S");

    /** An {@code int} that is mostly 0 or 1. */
    static final Type INDEX = Type.of("index");

    /** The type variables, each with what it may stand for. */
    static final Map<Type, Predicate<Type>> VARIABLES = Map.ofEntries(
            Map.entry(A, type -> true),
            Map.entry(B, type -> true),
            Map.entry(C, type -> true),
            Map.entry(ELEMENT, type -> !type.is("tree")),
            Map.entry(IMAGE, type -> !type.is("tree")),
            Map.entry(DATA, type -> !type.mentions("func")),
            Map.entry(KEY, Type::isOrdered),
            Map.entry(DICT_KEY, Types::isKey),
            Map.entry(RANKED, type -> type.isOrdered() && !type.isEnum()),
            Map.entry(NUMBER, Type::isNumber),
            Map.entry(WHOLE, type -> type.equals(INT) || type.equals(LONG)),
            Map.entry(SCALAR, type -> type.isNumber() || type.equals(CHAR)),
            Map.entry(Type.PARAMETER, type -> !type.is("tree") && !type.mentions("func")));

    static final List<Signature> ALL = new ArrayList<>();

    static {
        Type tree = tree(ELEMENT);
        add(SCALAR, "+ - + -", SCALAR, SCALAR);
        add(NUMBER, "+ * / min max", NUMBER, NUMBER);
        add(WHOLE, "mod %% & | ^", WHOLE, WHOLE);
        add(WHOLE, "<< >> >>>", WHOLE, INT);
        add(WHOLE, "~", WHOLE);
        add(NUMBER, "- abs", NUMBER);
        add(DOUBLE, "sqrt", DOUBLE);
        Stream.of(INT, LONG, FLOAT, DOUBLE, CHAR).forEach(type -> add(type, type.name(), SCALAR));
        add(BOOL, "< <= > >=", RANKED, RANKED);
        add(BOOL, "< >=", tree, tree(IMAGE));
        add(BOOL, "== != == !=", DATA, DATA);
        add(BOOL, "&& || && || & | ^", BOOL, BOOL);
        add(BOOL, "! !", BOOL);
        add(INT, "compare", KEY, KEY);
        add(KEY, "min max", KEY, KEY);
        add(INT, "print println", DATA);

        add(STRING, "string", DATA);
        add(STRING, "+ + +", STRING, STRING);
        add(STRING, "copy", STRING);
        add(STRING, "%", STRING, INDEX);
        add(CHAR, "@", STRING);
        add(CHAR, "#", STRING, INDEX);
        add(INT, "size height depth", STRING);
        add(BOOL, "empty", STRING);
        add(list(CHAR), "values", STRING);
        add(list(STRING), "split", STRING, STRING);
        add(STRING, "join", list(DATA), STRING);

        add(ELEMENT, "@ @", tree);
        add(tree, "% % % nth remove", tree, INDEX);
        add(tree, "+ append prepend", tree, tree);
        add(tree, "insert", tree, INDEX, tree);
        add(tree, "-- parent root top sibling copy prune", tree);
        add(tree, "chain", list(ELEMENT));
        add(tree, "find", tree, func(ELEMENT, BOOL));
        add(tree(IMAGE), "map", tree, func(ELEMENT, IMAGE));
        add(INT, "size height depth degree slot", tree);
        add(BOOL, "empty isleaf", tree);
        add(BOOL, "same", tree, tree);
        add(list(tree), "children leaves ancestors preorder postorder inorder levelorder", tree);
        add(list(ELEMENT), "values", tree);
        add(list(ELEMENT), "values", list(tree));
        add(A, "fold", tree, A, func(A, ELEMENT, A));
        add(A, "reduce", tree, A, func(ELEMENT, list(A), A));
        add(VOID, "rotate", tree, INT);
        add(VOID, "swap", tree, tree);

        add(A, "# # remove", list(A), INDEX);
        add(list(A), "copy reverse", list(A));
        add(list(A), "+", list(A), list(A));
        add(list(KEY), "sort", list(KEY));
        add(list(INT), "range", INDEX, INT);
        add(list(B), "map map map", list(A), func(A, B));
        add(list(A), "filter", list(A), func(A, BOOL));
        add(B, "fold", list(A), B, func(B, A, B));
        add(INT, "size", list(A));
        add(INT, "indexof count", list(DATA), DATA);
        add(BOOL, "empty", list(A));
        add(BOOL, "contains", list(DATA), DATA);
        add(VOID, "append append prepend", list(A), A);
        add(VOID, "insert", list(A), INDEX, A);

        add(A, "#", dict(DICT_KEY, A), DICT_KEY);
        add(A, "get", dict(DICT_KEY, A), DICT_KEY, A);
        add(dict(DICT_KEY, A), "copy", dict(DICT_KEY, A));
        add(list(DICT_KEY), "keys", dict(DICT_KEY, A));
        add(list(A), "values", dict(DICT_KEY, A));
        add(INT, "size", dict(DICT_KEY, A));
        add(BOOL, "contains", dict(DICT_KEY, A), DICT_KEY);
        add(VOID, "remove", dict(DICT_KEY, A), DICT_KEY);

        add(A, "()", func(B, A), B);
        add(func(A, C), "compose", func(B, C), func(A, B));
        add(func(B, A, C), "flip", func(A, B, C));
        add(func(A, func(B, C)), "curry", func(A, B, C));
        add(func(A, B, C), "uncurry", func(A, func(B, C)));
        add(VOID, "assert", BOOL);
        add(VOID, "exit", INDEX);
    }

    private Signatures() {}

    /** A name that stands twice is chosen twice as often. */
    private static void add(Type result, String names, Type... parameters) {
        Stream.of(names.split(" ", -1)).forEach(name -> ALL.add(new Signature(result, name, List.of(parameters))));
    }
}
