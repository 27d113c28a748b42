package dev.lorax.runtime;

import static dev.lorax.runtime.Samples.assertFault;
import static dev.lorax.runtime.Samples.ints;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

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
