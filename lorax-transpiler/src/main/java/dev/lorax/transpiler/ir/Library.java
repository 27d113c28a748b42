package dev.lorax.transpiler.ir;

import static dev.lorax.transpiler.ir.Effect.CALLS;
import static dev.lorax.transpiler.ir.Effect.EDITS_LIST;
import static dev.lorax.transpiler.ir.Effect.EDITS_SHAPE;
import static dev.lorax.transpiler.ir.Effect.EDITS_VALUE;
import static dev.lorax.transpiler.ir.Effect.MAY_FAULT;
import static dev.lorax.transpiler.ir.Effect.NONE;
import static dev.lorax.transpiler.ir.Effect.WRITES;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The functions that every Lorax program can call. Among those of one name and length, the first whose first parameter
 * fits is chosen. To add one, add a row here and a method to the runtime.
 */
@SuppressWarnings("ImmutableEnumChecker") // an entry is a record of strings and an enum
public enum Library implements Operation {
    // A string answers these without being unpacked.
    STRING_SIZE("int size(string s)", ".size", NONE),
    STRING_EMPTY("bool empty(string s)", ".isEmpty", NONE),
    STRING_COPY("string copy(string s)", ".copy", NONE),

    DEGREE("int degree(tree<T> t)", "Trees.degree", NONE),
    ROOT("tree<T> root(tree<T> t)", "Trees.parent", MAY_FAULT),
    PARENT("tree<T> parent(tree<T> t)", "Trees.parent", MAY_FAULT),
    TOP("tree<T> top(tree<T> t)", "Trees.top", MAY_FAULT),
    SIZE("int size(tree<T> t)", "Trees.size", NONE),
    HEIGHT("int height(tree<T> t)", "Trees.height", NONE),
    DEPTH("int depth(tree<T> t)", "Trees.depth", MAY_FAULT),
    EMPTY("bool empty(tree<T> t)", Library.IN_CHECKER, NONE),
    IS_LEAF("bool isleaf(tree<T> t)", "Trees.isLeaf", MAY_FAULT),
    SAME("bool same(tree<T> a, tree<T> b)", Library.IN_CHECKER, NONE),
    TYPE("string type(tree<T> t)", Library.IN_CHECKER, NONE),
    SLOT("int slot(tree<T> t)", "Trees.slot", MAY_FAULT),
    SIBLING("tree<T> sibling(tree<T> t)", "Trees.sibling", MAY_FAULT),
    CHILDREN("list<tree<T>> children(tree<T> t)", "Trees.children", MAY_FAULT),
    LEAVES("list<tree<T>> leaves(tree<T> t)", "Trees.leaves", NONE),
    ANCESTORS("list<tree<T>> ancestors(tree<T> t)", "Trees.ancestors", MAY_FAULT),
    LCA("tree<T> lca(tree<T> a, tree<T> b)", "Trees.lca", MAY_FAULT),
    PATH("list<tree<T>> path(tree<T> a, tree<T> b)", "Trees.path", MAY_FAULT),
    DISTANCE("int distance(tree<T> a, tree<T> b)", "Trees.distance", MAY_FAULT),
    PREORDER("list<tree<T>> preorder(tree<T> t)", "Trees.preorder", NONE),
    POSTORDER("list<tree<T>> postorder(tree<T> t)", "Trees.postorder", NONE),
    INORDER("list<tree<T>> inorder(tree<T> t)", "Trees.inorder", NONE),
    LEVEL_ORDER("list<tree<T>> levelorder(tree<T> t)", "Trees.levelOrder", NONE),
    LEVELS("list<list<tree<T>>> levels(tree<T> t)", "Trees.levels", NONE),
    WALK("void walk(tree<T> t, func<bool(tree<T>)> f)", "Trees.walk", CALLS),
    NTH("tree<T> nth(tree<T> t, int n)", "Trees.nth", MAY_FAULT),
    VALUES("list<T> values(tree<T> t)", "Trees.values", NONE),
    NODE_VALUES("list<T> values(list<tree<T>> nodes)", "Trees.valuesOf", MAY_FAULT),
    OPEN_NODE("tree<T> node(T v)", Library.IN_CHECKER, NONE),
    CHAIN("tree<T> chain(list<T> xs)", "Trees.chain", NONE),
    UNFOLD("tree<T> unfold(T v, func<list<T>(T)> f)", "Trees.unfold", CALLS),
    STRATIFY("list<tree<T>> stratify(list<T> rows, func<K(T)> id, func<K(T)> parent)", "Trees.stratify", CALLS),
    FROM_PATHS("list<tree<string>> frompaths(list<string> paths, String separator)", "Trees.fromPaths", MAY_FAULT),
    FIND("tree<T> find(tree<T> t, func<bool(T)> p)", "Trees.find", CALLS),
    FIND_ALL("list<tree<T>> findall(tree<T> t, func<bool(T)> p)", "Trees.findAll", CALLS),
    LOOKUP("tree<T> lookup(tree<T> t, list<T> xs)", "Trees.lookup", MAY_FAULT),
    COPY("tree<T> copy(tree<T> t)", "Trees.copy", NONE),
    MAP("tree<R> map(tree<T> t, func<R(T)> f)", "Trees.map", CALLS),
    FILTER("list<tree<T>> filter(tree<T> t, func<bool(T)> p)", "Trees.filter", CALLS),
    KEEP("tree<T> keep(tree<T> t, func<bool(T)> p)", "Trees.keep", CALLS),
    TRUNCATE("tree<T> truncate(tree<T> t, int n)", "Trees.truncate", NONE),
    FOLD("A fold(tree<T> t, A start, func<A(A, T)> f)", "Trees.fold", CALLS),
    REDUCE("R reduce(tree<T> t, R start, func<R(T, list<R>)> f)", "Trees.reduce", CALLS),
    ACCUMULATE("tree<R> accumulate(tree<T> t, R start, func<R(T, list<R>)> f)", "Trees.accumulate", CALLS),
    INHERIT("tree<R> inherit(tree<T> t, R start, func<R(R, T)> f)", "Trees.inherit", CALLS),
    REWRITE("tree<T> rewrite(tree<T> t, func<tree<T>(tree<T>)> f)", "Trees.rewrite", CALLS),
    APPEND("tree<T> append(tree<T> t, tree<T> s)", "Trees.append", EDITS_SHAPE),
    PREPEND("tree<T> prepend(tree<T> t, tree<T> s)", "Trees.prepend", EDITS_SHAPE),
    INSERT("tree<T> insert(tree<T> t, int i, tree<T> s)", "Trees.insert", EDITS_SHAPE),
    REMOVE("tree<T> remove(tree<T> t, int i)", "Trees.remove", EDITS_SHAPE),
    TAKE_OUT("tree<T> detach(tree<T> n)", "Trees.takeOut", EDITS_SHAPE),
    REPLACE("tree<T> replace(tree<T> old, tree<T> s)", "Trees.replace", EDITS_SHAPE),
    SORT_CHILDREN("void sortchildren(tree<T> t)", "Trees.sortChildren", EDITS_SHAPE),
    SORT_CHILDREN_BY("void sortchildren(tree<T> t, func<int(T, T)> cmp)", "Trees.sortChildren", CALLS),
    ROTATE("void rotate(tree<T> t, int n)", "Trees.rotate", EDITS_SHAPE),
    PROMOTE("tree<T> promote(tree<T> t)", "Trees.promote", EDITS_SHAPE),
    SWAP("void swap(tree<T> a, tree<T> b)", "Trees.swap", EDITS_VALUE),
    PRUNE("tree<T> prune(tree<T> t)", "Trees.prune", EDITS_SHAPE),
    PARSE("tree<T> parse(String text)", Library.IN_CHECKER, MAY_FAULT),

    LIST_SIZE("int size(list<T> xs)", ".size", NONE),
    LIST_EMPTY("bool empty(list<T> xs)", ".isEmpty", NONE),
    LIST_COPY("list<T> copy(list<T> xs)", "Lists.copy", NONE),
    LIST_APPEND("void append(list<T> xs, T v)", ".add", EDITS_LIST),
    LIST_PREPEND("void prepend(list<T> xs, T v)", Library.IN_CHECKER, EDITS_LIST),
    LIST_INSERT("void insert(list<T> xs, int i, T v)", "Lists.insert", EDITS_LIST),
    LIST_REMOVE("T remove(list<T> xs, int i)", "Lists.remove", EDITS_LIST),
    LIST_MAP("list<R> map(list<T> xs, func<R(T)> f)", "Lists.map", CALLS),
    LIST_FILTER("list<T> filter(list<T> xs, func<bool(T)> p)", "Lists.filter", CALLS),
    LIST_FOLD("A fold(list<T> xs, A start, func<A(A, T)> f)", "Lists.fold", CALLS),
    REVERSE("list<T> reverse(list<T> xs)", "Lists.reverse", NONE),
    SORT("list<T> sort(list<T> xs)", "Lists.sort", MAY_FAULT),
    SORT_BY("list<T> sort(list<T> xs, func<int(T, T)> cmp)", "Lists.sort", CALLS),
    CONTAINS("bool contains(list<T> xs, T v)", ".contains", NONE),
    INDEX_OF("int indexof(list<T> xs, T v)", ".indexOf", NONE),
    COUNT("int count(list<T> xs, T v)", "Lists.count", NONE),
    SUM("N sum(list<N> xs)", "Lists.sum", MAY_FAULT),
    ANY("bool any(list<T> xs, func<bool(T)> p)", "Lists.any", CALLS),
    ALL("bool all(list<T> xs, func<bool(T)> p)", "Lists.all", CALLS),
    SLICE("list<T> slice(list<T> xs, int from, int to)", "Lists.slice", MAY_FAULT),
    GROUP_BY("dict<K, list<T>> groupby(list<T> xs, func<K(T)> key)", "Dicts.groupBy", CALLS),
    RANGE("list<int> range(int from, int to)", "Lists.range", MAY_FAULT),

    DICT_SIZE("int size(dict<K, V> d)", ".size", NONE),
    DICT_EMPTY("bool empty(dict<K, V> d)", ".isEmpty", NONE),
    DICT_COPY("dict<K, V> copy(dict<K, V> d)", "Dicts.copy", NONE),
    DICT_CONTAINS("bool contains(dict<K, V> d, K k)", ".containsKey", MAY_FAULT),
    DICT_GET("V get(dict<K, V> d, K k, V otherwise)", "Dicts.getOr", MAY_FAULT),
    DICT_REMOVE("void remove(dict<K, V> d, K k)", ".remove", WRITES),
    KEYS("list<K> keys(dict<K, V> d)", "Dicts.keys", NONE),
    DICT_VALUES("list<V> values(dict<K, V> d)", "Dicts.values", NONE),

    COMPARE("int compare(T a, T b)", "Values.compare", MAY_FAULT),
    ABS("N abs(N x)", "Math.abs", NONE),
    MIN("N min(N a, N b)", "Math.min", NONE),
    MAX("N max(N a, N b)", "Math.max", NONE),
    LEAST("T min(T a, T b)", "Values.min", MAY_FAULT),
    GREATEST("T max(T a, T b)", "Values.max", MAY_FAULT),
    LIST_MIN("T min(list<T> xs)", "Lists.min", MAY_FAULT),
    LIST_MAX("T max(list<T> xs)", "Lists.max", MAY_FAULT),
    SQRT("double sqrt(double x)", "Math.sqrt", NONE),
    POW("double pow(double base, double exponent)", "Math.pow", NONE),

    COMPOSE("func<C(A)> compose(func<C(B)> f, func<B(A)> g)", "Functions.compose", MAY_FAULT),
    FLIP("func<R(B, A)> flip(func<R(A, B)> f)", "Functions.flip", MAY_FAULT),
    CURRY("func<func<R(B)>(A)> curry(func<R(A, B)> f)", "Functions.curry", MAY_FAULT),
    UNCURRY("func<R(A, B)> uncurry(func<func<R(B)>(A)> f)", "Functions.uncurry", MAY_FAULT),

    STRING("string string(any x)", "Values.string", NONE),
    SPLIT("list<string> split(String s, String separator)", "Lists.split", MAY_FAULT),
    JOIN("string join(list<T> xs, String separator)", "Lists.join", NONE),
    PRINT("int print(any... xs)", "Console.print", WRITES),
    PRINTLN("int println(any... xs)", "Console.println", WRITES),
    READ_LINE("string readline()", "Console.readLine", WRITES),
    EOF("bool eof()", "Console.eof", WRITES),
    READ_FILE("string readfile(String path)", "Console.readFile", WRITES),
    WRITE_FILE("void writefile(String path, String text)", "Console.writeFile", WRITES),
    ASSERT("void assert(bool test)", "Program.check", MAY_FAULT),
    ASSERT_WITH_MESSAGE("void assert(bool test, any message)", "Program.check", MAY_FAULT),
    EXIT("void exit(int status)", "Program.exit", WRITES),
    DRAW("string draw(tree<T> t)", "Pictures.draw", NONE),
    DOT("string dot(tree<T> t)", "Pictures.dot", NONE),
    SVG("string svg(tree<T> t)", "Pictures.svg", NONE),
    MERMAID("string mermaid(tree<T> t)", "Pictures.mermaid", NONE),
    HTML("string html(tree<T> t)", "Pictures.html", NONE),
    EXPLORE("void explore(tree<T> t)", "Pictures.explore", WRITES);

    /** The target of a function that the checker expresses by other means. */
    private static final String IN_CHECKER = ".";

    private static final Map<String, List<Library>> BY_NAME = Stream.of(values())
            .collect(Collectors.groupingBy(function -> function.entry.name(), TreeMap::new, Collectors.toList()));

    private final TableEntry entry;

    Library(String head, String target, Effect effect) {
        this.entry = new TableEntry(head, target, effect);
    }

    public static List<Library> named(String name) {
        return List.copyOf(BY_NAME.getOrDefault(name, List.of()));
    }

    /** Every name, in alphabetical order. */
    public static List<String> names() {
        return List.copyOf(BY_NAME.keySet());
    }

    @Override
    public TableEntry entry() {
        return entry;
    }
}
