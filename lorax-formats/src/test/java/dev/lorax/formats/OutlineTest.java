package dev.lorax.formats;

import static dev.lorax.formats.Samples.assertRefused;
import static dev.lorax.formats.Samples.texts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.runtime.Tree;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutlineTest {
    private static String sketch(String text) {
        return Samples.sketch(Outline.readAll(Source.ofText(text)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a\n  b\n    c\n  d",
                "\r\n\ta \r\n\t\tb\r\n\r\n\t\t\tc\r\n\t\td\r\n",
                "- a\n  * b\n    1. c\n  + d",
                "a\n- b\n    - c\n- d",
                "# a\n\n## b\n- c\n## d",
                "a\n├── b\n│   └── c\n└── d\n",
                "  a\n  ├── b\n  │   └── c\n  └── d\n",
                "a\n├── b\n│\u00A0\u00A0 └── c\n└── d\n\n2 directories, 2 files\n",
                "a\n|-- b\n|   `-- c\n`-- d\n\n1 directory\n",
                "a\n├─┬ b\n│ └── c\n└── d",
                "a\n+- b\n|  \\- c\n\\- d",
                "Folder PATH listing\nVolume serial number is 1\na\n+---b\n|       c\n|\n\\---d",
                "a\n├───b\n│   └───c\n└───d"
            })
    void readsEachStyle(String text) {
        assertThat(sketch(text)).isEqualTo("a(b(c),d)");
    }

    @Test
    void readsSeveralTrees() {
        assertThat(sketch("a\n b\nc")).isEqualTo("a(b) c");
        assertThat(sketch("a\n└── b\nc\n└── d\n\ne\n\nf")).isEqualTo("a(b) c(d) e f");
        assertThat(sketch("├── a\n│   └── b\n└── c")).isEqualTo("a(b) c");
        assertThat(sketch("empty\n\n0 directories, 0 files\n")).isEqualTo("empty");
    }

    @Test
    void readsTheLaterLinesOfAValue() {
        assertThat(sketch("a\nA\n├── b\n│   \n│    B\n│   └── c\n│       C\n└── d\n    | D"))
                .isEqualTo("a\nA(b\n\n B(c\nC),d\n| D)");
        assertThat(sketch("- a\n  A\n  - b")).isEqualTo("a\nA(b)");
    }

    @Test
    void keepsMarksThatAreText() {
        assertThat(sketch("sum\n  - 1\n  +- 2\n  x")).isEqualTo("sum(- 1,+- 2,x)");
        assertThat(sketch("a\n  3 directories")).isEqualTo("a(3 directories)");
        assertThat(sketch("a\n\n3 directories\n  b")).isEqualTo("a 3 directories(b)");
    }

    @Test
    void refusesUnclearLevels() {
        assertRefused(() -> sketch("a\n    b\n  c"), "<text>:3:3: this line is indented less");
        assertRefused(() -> sketch("a\n\tb\n    c"), "<text>:3:1: this line and the one before mix tabs and spaces");
        assertRefused(() -> sketch("a\n└── b\n        └── c"), "<text>:3:9: this branch skips a level");
        assertRefused(() -> sketch("a\n└── b\n  c"), "<text>:3:3: this line has no branch");
    }

    @Test
    void onlySizeLimitsDepth() {
        Tree<String> ladder = Samples.ladder(2_000, "a", "b");
        assertThat(Outline.read(Source.ofText(Outline.format(ladder))).equals(ladder))
                .isTrue();
        assertRefused(() -> Outline.format(Samples.ladder(Samples.DEEP, "a", "b")), "too many");
    }

    @Property(seed = "4")
    void readsBackWhatItWrote(@ForAll("forests") List<Tree<String>> trees) {
        assertThat(Outline.readAll(Source.ofText(Outline.format(trees)))).isEqualTo(trees);
    }

    @Provide
    Arbitrary<List<Tree<String>>> forests() {
        Arbitrary<String> values = texts("a", " b", "- c", "|", "`-- d", "# e", "1. f", "\t.", "🌳", "\ng", "\n\n h");
        return Samples.trees(values)
                .map(below -> Tree.open("top", below))
                .list()
                .ofMaxSize(3);
    }
}
