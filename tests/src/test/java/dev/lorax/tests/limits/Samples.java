package dev.lorax.tests.limits;

import static dev.lorax.tests.limits.Sample.each;
import static dev.lorax.tests.limits.Sample.nest;

import java.util.List;

/** Programs within Lorax's limits that would be past those of {@code javac} or the JVM if translated word for word. */
public final class Samples {
    /** With the block of {@code main}, or the call of {@code print}, this is the limit. */
    private static final int DEPTH = 255;

    private static final String ONE = "int one = 1;";

    private Samples() {}

    public static List<Sample> large() {
        String letters = "abcdefg".repeat(10_000);
        String chinese = "树木森".repeat(10_000);
        return List.of(
                Sample.of(
                        "ManyNodes",
                        "tree<int> t = " + heap(1) + ";",
                        "print(size(t), ' ', nth(t, 99999)@);",
                        "100000 100000"),
                Sample.of(
                        "ManyLevels",
                        "",
                        "tree<int>(2) checked; tree t = " + nest(19_999, "$[", "-1", "]")
                                + "; print(height(t), leaves(t));",
                        "20000{-1[]}"),
                Sample.of(
                        "UnprintableParts",
                        """
import java.time.LocalDate;
enum Op { Num(int v), Fn(func<int(int)> f), Marks(list<dict<tree<int>, int>> marks) }
record Row(int id, list<LocalDate> days);
<T> list<tuple<int, list<T>>> slots(T sample) { return {%s}; }""".formatted(each(5_000, "<$, {}>", ", ")),
                        "list<Op> ops = {" + each(5_000, "Op.Num($)", ", ") + "}; list<Row> rows = {"
                                + each(5_000, "Row($, {})", ", ") + "}; print(ops#4999, rows#4999, slots('a')#4999);",
                        "Num(4999)Row(4999, {})<4999, {}>"),
                Sample.of("LongString", "", "print(\"" + letters + "\");", letters),
                Sample.of("ChineseString", "string s = \"" + chinese + "\";", "print(s);", chinese),
                Sample.of("LongSum", ONE, "print(" + each(5_000, "one * $", " + ") + ");", 4_999 * 5_000 / 2),
                Sample.of(
                        "ElseIfs",
                        "string name(int n) {" + each(1_500, "if (n == $) return \"n$\";", "\nelse ")
                                + " else return \"?\"; }",
                        "print(name(0), name(777), name(1499), name(1500));",
                        "n0n777n1499?"),
                Sample.of(
                        "ManyFunctions",
                        each(5_000, "int f$(int n) { return n + $; }", "\n"),
                        "print(f0(f4999(1)));",
                        5_000),
                longFunction());
    }

    /** The numbers up to 100,000 in level order. */
    private static String heap(int n) {
        int last = 100_000;
        return 2 * n > last ? "" + n : n + "[" + heap(2 * n) + (2 * n < last ? ", " + heap(2 * n + 1) : "") + "]";
    }

    /** 10,000 statements in a loop. Each kind of jump is taken from far inside it. */
    private static Sample longFunction() {
        String jumps = "if (sum == skip) continue; if (sum == stop) break; if (sum == end) return -sum;";
        String function = "int count(int skip, int stop, int end) { int sum;\nfor (round in range(0, 3)) { sum = 0;\n"
                + each(100, "int step$ = 1;\n" + "sum += step$;\n".repeat(96) + jumps, "\n")
                + "print('.'); }\nreturn sum; }";
        String calls =
                "print(count(0, 0, 0)); print(' ', count(4800, 0, 0), ' ', count(0, 9504, 0), ' ', count(0, 0, 7200));";
        return Sample.of("LongFunction", function, calls, "...9600 4800 9504 -7200");
    }

    static List<Sample> deep() {
        return List.of(
                Sample.of("Blocks", "int n;", nest(DEPTH, "{ int x = ++n; ", "print(x);", "}"), DEPTH),
                Sample.of(
                        "Ifs",
                        ONE,
                        nest(DEPTH, "if (one < 0) print($); else if (one++ > $) {", "print(one);", "}"),
                        DEPTH + 1),
                Sample.of("Loops", "list<int> xs = {7};", nest(DEPTH, "for (x in xs) {", "print(x);", "}"), 7),
                Sample.of(
                        "Jumps",
                        "<T> T first(T x) { for (i in range(0, 9)) {"
                                + nest(
                                        DEPTH - 2,
                                        "if (i > -$ - 1) {",
                                        "if (i < 2) continue; print(i); if (i > 2) return x;",
                                        "}")
                                + "} return x; }",
                        "print(first('!'));",
                        "23!"),
                Sample.of("Parentheses", ONE, "print(" + nest(DEPTH, "one + (", "one", ")") + ");", DEPTH + 1),
                Sample.of(
                        "MixedQuotients",
                        "int n = 1; float x = 1;",
                        "double r = " + nest(60, "x * (n / (", "x", "))") + "; print(r);",
                        "1.0"),
                Sample.of(
                        "MixedSums",
                        "int n; double d = 2;",
                        "print(" + nest(60, "(n * 0.1 + int(", "d", ") + d)") + ");",
                        "122.0"),
                Sample.of(
                        "Calls",
                        "int f(int n) { return n + 1; }",
                        "print(" + nest(DEPTH, "f(", "0", ")") + ");",
                        DEPTH),
                Sample.of(
                        "GenericCalls",
                        "<T> T id(T x) { return x; }",
                        "print(" + nest(DEPTH, "id(", "5", ")") + ");",
                        5),
                Sample.of(
                        "NestedTrees",
                        ONE,
                        "tree t = " + nest(DEPTH, "one[null, ", "one", "]") + "; print(height(t));",
                        DEPTH + 1),
                Sample.of(
                        "NestedLists", ONE, "print(" + nest(DEPTH, "{", "one", "}") + ");", nest(DEPTH, "{", "1", "}")),
                Sample.of(
                        "NestedTuples",
                        ONE,
                        "print(" + nest(DEPTH, "<0, ", "one", ">") + ");",
                        nest(DEPTH, "<0, ", "1", ">")),
                Sample.of("Choices", ONE, "print(" + nest(DEPTH, "one++ > 0 ? ", "one", " : 0") + ");", DEPTH + 1),
                Sample.of(
                        "Conditions",
                        ONE,
                        "print(" + nest(DEPTH, "one > 0 && (one++, ", "true", ")") + "); print(one);",
                        "true256"),
                Sample.of(
                        "Lambdas",
                        "list<int> xs = {1};",
                        "print(" + nest(DEPTH - 1, "fold(xs, 1, (a, x) -> a + ", "x", ")") + ");",
                        DEPTH),
                Sample.of(
                        "Callbacks",
                        "list<int> xs = {1};",
                        "print(" + nest(DEPTH, "map(xs, x -> ", "x", ")#0") + ");",
                        1));
    }

    static List<Sample> chains() {
        int links = 2_000;
        return List.of(
                Sample.of(
                        "ChoiceChain",
                        "int n = 1998;",
                        "print(" + each(links, "n == $ ? -$", " : ") + " : 1);",
                        -1_998),
                Sample.of("AndChain", "int n;", "print(" + each(links, "n++ < 1500", " && ") + ", n);", "false1501"),
                Sample.of("OrChain", "int n;", "print(" + each(links, "(n++, n > 1500)", " || ") + ", n);", "true1501"),
                Sample.of(
                        "StringChain",
                        "string s = \"-\";",
                        "print(" + each(links, "\"$\"", " + s + ") + ");",
                        each(links, "$", "-")),
                Sample.of(
                        "ConstantChain",
                        "",
                        "print(size(" + each(links, '"' + "树".repeat(20) + '"', " + ") + "));",
                        20 * links),
                Sample.of(
                        "SlotChain", "tree t = chain(range(0, 3000));", "print(t" + "%0".repeat(links) + "@);", links),
                Sample.of("AssignmentChain", "int n;", "print(" + "n += ".repeat(links) + "(n = 5, 1));", 1),
                Sample.of("CommaChain", "int n;", "print((" + each(links, "n++", ", ") + "));", links - 1),
                Sample.of("NegationChain", "bool yes = true;", "print(" + "!".repeat(links + 1) + "yes);", false),
                Sample.of("ManyArguments", ONE, "print(" + each(links, "one", ", ") + ");", "1".repeat(links)),
                Sample.of("ManyEntries", ONE, "print(size({" + each(400, "$: <one, {one}>", ", ") + "}));", 400),
                Sample.of("ManyVariables", each(links, "string s$ = string($);", "\n"), "print(s1999);", 1_999));
    }
}
