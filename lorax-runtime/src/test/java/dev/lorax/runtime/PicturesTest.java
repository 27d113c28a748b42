package dev.lorax.runtime;

import static dev.lorax.runtime.Samples.assertFault;
import static dev.lorax.runtime.Samples.ints;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PicturesTest {
    private static final IntTree GAPPY = ints("1[null, 2[3], 4[5, null, 6]]");

    private static String explore(Tree<?> tree, String commands) {
        return Captured.call(commands.getBytes(UTF_8), () -> Pictures.explore(tree))
                .out()
                .replace("slot number, u for up, q to quit", "");
    }

    @Test
    void drawSkipsEmptySlots() {
        assertThat(Pictures.draw(null)).hasToString("");
        assertThat(Pictures.draw(Trees.tree("a b"))).hasToString("a b\n");
        assertThat(Pictures.draw(GAPPY)).hasToString("""
                1
                ├── 2
                │   └── 3
                └── 4
                    ├── 5
                    └── 6
                """);
    }

    @Test
    void dotTellsSlotsAndEscapesValues() {
        assertThat(Pictures.dot(null).toString()).startsWith("digraph").doesNotContain("label");
        assertThat(Pictures.dot(Trees.tree("\"\\N&lt;\n\1")).toString())
                .contains("n0 [label=\"\\\"\\\\N&amp;lt;\\n\\\\u0001\"];");
        assertThat(Pictures.dot(GAPPY).toString()).contains("n0 -> n1 [label=1];", "n3 -> n4;", "n3 -> n5 [label=2];");
        assertThat(Pictures.dot(ints("1[null, 2[3]]")).toString())
                .contains("n0 -> n1 [label=1, tailport=se];", "n1 -> n2 [label=0, tailport=sw];");
    }

    @Test
    void drawPutsLaterLinesUnderTheFirst() {
        Tree<String> tree = Tree.open("a\nb", Tree.open("c\nd", Tree.open("e\nf")), Tree.open("g\nh"));
        assertThat(Pictures.draw(tree)).hasToString("""
                a
                b
                ├── c
                │   d
                │   └── e
                │       f
                └── g
                    h
                """);
    }

    @Test
    void mermaidTellsSlotsAndEscapesValues() {
        assertThat(Pictures.mermaid(GAPPY).toString()).contains("n0 -->|1| n1\n", "n3 --> n4\n", "n3 -->|2| n5\n");
        assertThat(Pictures.mermaid(Tree.of("\"<b>\r\n#1 *", Tree.of(""))).toString())
                .contains("n0[\"#quot;#60;b#62;<br>#35;1 #42;\"]", "n1[\"#160;\"]");
    }

    @Test
    void mermaidDisguisesListsLinksAndStatements() {
        List<Tree<String>> trees = Stream.of(
                        "+", "- x", "1. one", "---", "a@b", "www.x", "direction TB", "-1.5", "a + b")
                .map(label -> Tree.of(label))
                .toList();
        assertThat(Pictures.mermaid(trees, label -> label).toString().lines().skip(1))
                .map(line -> line.substring(line.indexOf('"') + 1, line.lastIndexOf('"')))
                .containsExactly(
                        "#43;",
                        "#45; x",
                        "1#46; one",
                        "#45;--",
                        "a#64;b",
                        "www#46;x",
                        "direction#32;TB",
                        "-1.5",
                        "a + b");
    }

    @Test
    void htmlHoldsValuesOnlyAsEscapedData() {
        String page = Pictures.html(List.of(Tree.of("</b>\"\\\n", Tree.of("{{script}}é"))), label -> label, "<i>&")
                .toString();
        assertThat(page)
                .startsWith("<!DOCTYPE html>")
                .contains("{\"title\":\"\\u003ci\\u003e\\u0026\"", "\"depths\":[0,1]")
                .contains("\"\\u003c/b\\u003e\\u0022\\u005c\\u000a\",\n\"{{script}}é\"]")
                .doesNotContain("{{style}}", "{{data}}", "://", "innerHTML");
    }

    @Test
    void severalTreesShareAPicture() {
        List<IntTree> trees = Arrays.asList(ints("1[2]"), null, ints("3[4]"));
        assertThat(Pictures.draw(trees, v -> "v" + v)).hasToString("v1\n└── v2\nv3\n└── v4\n");
        assertThat(Pictures.dot(trees, v -> "v" + v).toString())
                .contains("n2 -> n3", "\"v4\"")
                .doesNotContain("-> n2");
        assertThat(Pictures.mermaid(trees, v -> "v" + v).toString())
                .contains("n2 --> n3", "\"v4\"")
                .doesNotContain("-> n2");
        assertThat(Pictures.svg(trees, v -> "" + v).toString())
                .contains("<rect x=\"12\" y=\"12\"", "<rect x=\"54\" y=\"12\"");
        assertThat(Pictures.html(trees, v -> "v" + v, "").toString()).contains("\"depths\":[0,1,0,1]");
    }

    @Test
    void aMillionLevels() {
        Tree<Integer> deep = Samples.millionLevels();
        assertFault(() -> Pictures.draw(deep), "draw:", "too many for a string");
        assertThat(Pictures.dot(deep).toString().endsWith("n999998 -> n999999;\n}\n"))
                .isTrue();
        assertThat(Pictures.svg(deep).toString().contains(">999999</text>")).isTrue();
        assertThat(explore(deep, "0\nq\n")).isEqualTo("0\n  0: 1 [...]\n> 1\n  0: 2 [...]\n> ");
    }

    @Test
    void exploreFollowsCommandsAndExplainsTheRest() {
        assertThat(explore(null, "")).isEqualTo("null\n");
        assertThat(explore(ints("6[]"), "")).isEqualTo("6\n> \n");
        assertThat(explore(ints("1[null, 2]"), "u\n0\n-1\n 1 \nU\nq\n")).isEqualTo("""
                1
                  1: 2
                > This is the top.
                > There is no child in slot 0.
                > "-1" is not a slot number, u or q.
                > 2
                > 1
                  1: 2
                >\s""");
    }
}
