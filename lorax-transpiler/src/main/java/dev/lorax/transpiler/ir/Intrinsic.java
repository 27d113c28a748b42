package dev.lorax.transpiler.ir;

import static dev.lorax.transpiler.ir.Effect.CALLS;
import static dev.lorax.transpiler.ir.Effect.EDITS_LIST;
import static dev.lorax.transpiler.ir.Effect.EDITS_SHAPE;
import static dev.lorax.transpiler.ir.Effect.EDITS_VALUE;
import static dev.lorax.transpiler.ir.Effect.MAY_FAULT;
import static dev.lorax.transpiler.ir.Effect.NONE;
import static dev.lorax.transpiler.ir.Effect.WRITES;

/** The operations behind operators, literals and conversions, which programs do not call by name. */
@SuppressWarnings("ImmutableEnumChecker") // an entry is a record of strings and an enum
public enum Intrinsic implements Operation {
    /** A new node, of the least degree that fits its children. */
    NODE("tree<T> node(T v, tree<T>... children)", "Trees.tree", EDITS_SHAPE),
    WIDEN("tree<T> widen(tree<T> fresh, int degree)", ".widen", MAY_FAULT),
    CHECK_DEGREE("tree<T> check(tree<T> t, int degree)", "Trees.checkDegree", WRITES),
    VALID_DEGREE("int valid(int degree)", "Trees.validDegree", MAY_FAULT),
    VALUE("T value(tree<T> t)", "Trees.value", MAY_FAULT),
    SET_VALUE("T set(tree<T> t, T v)", "Trees.setValue", EDITS_VALUE),
    CHILD("tree<T> child(tree<T> t, int i)", "Trees.child", MAY_FAULT),
    /** The child may also be a string, which is copied rather than widened. */
    SET_CHILD("tree<T> set(tree<T> t, int i, tree<T> s)", "Trees.setChild", EDITS_SHAPE),
    DETACH("tree<T> detach(tree<T> t)", "Trees.detach", EDITS_SHAPE),
    PLUS("tree<T> plus(tree<T> a, tree<T> b)", "Trees.plus", MAY_FAULT),
    COMPARE_SIZES("int compare(tree<T> a, tree<U> b)", "Trees.compareSizes", NONE),
    /** Reads the printed form of the result's type. For a tree, the degree may follow. */
    PARSE("T parse(String text, int... degree)", ".parse", MAY_FAULT),

    // The same as above, on a tree that is known not to be null.
    NODE_VALUE("T value(tree<T> t)", ".value", NONE),
    NODE_SET_VALUE("T set(tree<T> t, T v)", ".setValue", EDITS_VALUE),
    NODE_CHILD("tree<T> child(tree<T> t, int i)", ".child", MAY_FAULT),
    NODE_SET_CHILD("tree<T> set(tree<T> t, int i, tree<T> s)", ".setChild", EDITS_SHAPE),

    // One field of a record that has a class of node.
    FIELD("any field(tree<T> t, int index)", ".get", MAY_FAULT),
    SET_FIELD("void set(tree<T> t, int index, any value)", ".set", EDITS_VALUE),

    // Nodes that are found as a loop goes. The first gives level order.
    NODES("list<tree<T>> nodes(tree<T> t)", "Trees.nodes", NONE),
    EACH_CHILD("list<tree<T>> children(tree<T> t)", "Trees.eachChild", MAY_FAULT),
    EACH_LEAF("list<tree<T>> leaves(tree<T> t)", "Trees.eachLeaf", NONE),
    EACH_IN_PREORDER("list<tree<T>> preorder(tree<T> t)", "Trees.eachInPreorder", NONE),
    // These hand over nodes, not values, and have a variant for each primitive result.
    MAP_NODES("tree<R> map(tree<T> t, func<R(tree<T>)> f)", "Trees.map", CALLS),
    FOLD_NODES("A fold(tree<T> t, A start, func<A(A, tree<T>)> f)", "Trees.fold", CALLS),
    REDUCE_NODES("R reduce(tree<T> t, R start, func<R(tree<T>, list<R>)> f)", "Reductions.reduce", CALLS),

    /** A string from a Java string or a character. */
    TEXT_OF("string of(T text)", "Text.of", NONE),
    TEXT_OF_TREE("string of(tree<char> t)", "Text.of", MAY_FAULT),
    TEXT_TREE("tree<char> tree(string s)", ".tree", NONE),
    TEXT_TREE_OF_DEGREE("tree<char> tree(string s, int degree)", ".tree", NONE),
    TEXT_STRING("String toJava(string s)", ".toString", NONE),
    TEXT_VALUE("char value(string s)", ".value", MAY_FAULT),
    TEXT_SET_VALUE("char set(string s, char c)", ".setValue", EDITS_VALUE),
    TEXT_CHILD("string child(string s, int i)", ".child", MAY_FAULT),
    TEXT_ITEM("char get(string s, int i)", ".get", MAY_FAULT),
    TEXT_SET_ITEM("char set(string s, int i, char c)", ".set", EDITS_VALUE),
    /** As {@link #TEXT_ITEM}, but it fails as the method of a Java string does. */
    TEXT_CHAR_AT("char charAt(string s, int i)", ".charAt", MAY_FAULT),
    TEXT_EQUALS("bool equals(string a, string b)", ".equals", NONE),
    TEXT_PLUS("string plus(string a, string b)", ".plus", NONE),
    TEXT_PLUS_STRING("string plus(string a, String b)", ".plus", NONE),

    // Literals that take Java's strings.
    TEXT_LIST("list<string> list(String... items)", "Lists.texts", NONE),
    TEXT_NODE("tree<string> node(String v, tree<string>... children)", "Trees.textTree", EDITS_SHAPE),

    LIST("list<T> list(T... items)", "Lists.listOf", NONE),
    ITEM("T get(list<T> xs, int i)", "Lists.get", MAY_FAULT),
    SET_ITEM("T set(list<T> xs, int i, T v)", "Lists.set", EDITS_LIST),
    CONCAT("list<T> concat(list<T> a, list<T> b)", "Lists.concat", NONE),
    /** The items, for a loop that may change the list. */
    ITEMS("list<T> items(list<T> xs)", "Lists.items", NONE),
    FROM_ARRAY("list<T> from(A array)", "Lists.fromArray", NONE),
    TO_ARRAY("A to(list<T> xs)", "Lists.toArray", MAY_FAULT),
    DICT("dict<K, V> dict(E... entries)", "Dicts.dictOf", MAY_FAULT),
    ENTRY("E entry(K k, V v)", "Dicts.entry", NONE),
    LOOK_UP("V get(dict<K, V> d, K k)", "Dicts.get", MAY_FAULT),
    PUT("V put(dict<K, V> d, K k, V v)", "Dicts.put", WRITES),
    /** A key as it is now, whatever then happens to the strings in it. */
    COPY_KEY("K copy(K key)", "Values.copyKey", NONE),

    EQUALS("bool equals(any a, any b)", "Objects.equals", NONE),
    DIVIDE("N divide(N a, N b)", "Values.divide", MAY_FAULT),
    MOD("N mod(N a, N b)", "Values.mod", MAY_FAULT),
    WRAP_16("int wrap(int x)", "Values.wrap16", NONE),
    // The checker finds these four by the name of the primitive.
    PARSE_INT("int parse(String text)", "Values.parseInt", MAY_FAULT),
    PARSE_LONG("long parse(String text)", "Values.parseLong", MAY_FAULT),
    PARSE_FLOAT("float parse(String text)", "Values.parseFloat", MAY_FAULT),
    PARSE_DOUBLE("double parse(String text)", "Values.parseDouble", MAY_FAULT),
    /** Faults unless the value is null or has the class of the result's type. */
    CAST("T cast(any value)", "Values.cast", MAY_FAULT),
    CAST_NON_NULL("T cast(any value)", "Values.castNonNull", MAY_FAULT),
    /** Faults if a function that is about to be called is null. */
    NON_NULL("T check(T function)", "Values.nonNull", MAY_FAULT),

    // For patterns, whose subject is known to be a node.
    NODE_IS_LEAF("bool isleaf(tree<T> t)", ".isLeaf", NONE),
    SLOTS_USED("int used(tree<T> t)", "Patterns.slotsUsed", NONE),
    LATER_CHILDREN("list<tree<T>> later(tree<T> t, int slot)", "Patterns.childrenFrom", NONE),
    NO_MATCH("E fault(any subject)", "Patterns.noMatch", NONE),

    STRING_EQUALS("bool equals(String a, String b)", ".equals", NONE),
    CHARACTERS("C characters(String s)", ".toCharArray", NONE),

    /** A tuple for each entry of a map, as it is now. */
    ENTRIES("list<E> entries(any map)", "Dicts.entries", NONE),

    /** What a catch sees of an exception. */
    SEEN("E seen(E thrown)", "Catches.seen", MAY_FAULT),
    PASS_ON("E pass(any thrown)", "Catches.passOn", MAY_FAULT),

    // What the 2013 compiler did differently.
    CLASSIC_BARE("tree<T> bare(tree<T> leaf)", "Classic.bare", NONE),
    CLASSIC_PLUS("tree<T> plus(tree<T> a, tree<T> b)", "Classic.plus", MAY_FAULT),
    CLASSIC_SET_CHILD("tree<T> set(tree<T> t, int i, tree<T> s)", "Classic.setChild", EDITS_SHAPE),
    CLASSIC_SET_STRING("tree<char> set(tree<char> t, int i, string s)", "Classic.setString", EDITS_SHAPE),
    CLASSIC_PRINT("int print(any... xs)", "Classic.print", WRITES),
    CLASSIC_PRINTLN("int println(any... xs)", "Classic.println", WRITES),
    CLASSIC_STRING("string string(any x)", "Classic.string", NONE),
    CLASSIC_JOIN("string join(list<T> xs, String separator)", "Classic.join", NONE),
    CLASSIC_DRAW("string draw(tree<T> t)", "Classic.draw", NONE),
    CLASSIC_DOT("string dot(tree<T> t)", "Classic.dot", NONE),
    CLASSIC_SVG("string svg(tree<T> t)", "Classic.svg", NONE),
    CLASSIC_MERMAID("string mermaid(tree<T> t)", "Classic.mermaid", NONE),
    CLASSIC_HTML("string html(tree<T> t)", "Classic.html", NONE),
    CLASSIC_EXPLORE("void explore(tree<T> t)", "Classic.explore", WRITES),

    // What the first proposal did differently.
    PROPOSAL_PRINT("int print(any... xs)", "proposal.Proposal.print", WRITES),
    PROPOSAL_PRINTLN("int println(any... xs)", "proposal.Proposal.println", WRITES),
    PROPOSAL_STRING("string string(any x)", "proposal.Proposal.string", NONE),
    PROPOSAL_JOIN("string join(list<T> xs, String separator)", "proposal.Proposal.join", NONE),
    PROPOSAL_CHILD("tree<T> child(tree<T> t, int position)", "proposal.Proposal.nthChild", MAY_FAULT),
    PROPOSAL_DEGREE("int degree(tree<T> t, int given)", "proposal.Proposal.branchingFactor", NONE),
    PROPOSAL_WIDEN("tree<T> widen(tree<T> t, int degree)", "proposal.Proposal.widened", WRITES),
    PROPOSAL_ARGUMENTS("tree<string> arguments(String file, list<string> args)", "proposal.Proposal.arguments", NONE);

    private final TableEntry entry;

    Intrinsic(String head, String target, Effect effect) {
        this.entry = new TableEntry(head, target, effect);
    }

    @Override
    public TableEntry entry() {
        return entry;
    }
}
