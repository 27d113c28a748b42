package dev.lorax.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShowTest extends CommandFixture {
    private static final String NEWICK = "((c)b,d)a;";
    private static final String OUTLINE = "a\n├── b\n│   └── c\n└── d\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                NEWICK,
                "((c)b,d)a",
                "[a comment] ((c)b,d)a;\n",
                "My tree\n((c)b,d)a;\n",
                "{\"name\": \"a\", \"children\": [{\"name\": \"b\", \"children\": [{\"name\": \"c\"}]}, {\"name\": \"d\"}]}",
                "<a><b><c/></b><d/></a>",
                "id,parent,name\n1,,a\n2,1,b\n3,2,c\n4,1,d\n",
                "Staff list\r\n\r\nName;Manager\r\nc;b\r\na;\r\nb;a\r\nd;a\r\n",
                "ID\tParent_ID\na\t\nb\ta\nc\tb\nd\ta\n",
                "Staff (2024);;\nid;parent;name\n1;;a\n2;1;b\n3;2;c\n4;1;d;\n",
                "[2024] Staff\n  as of today\nid,parent,name,n/a\n1,,a\n2,1,b\n3,2,c\n4,1,d\n",
                "# id , parent\n a ,\n b , a\n c , b\n d , a\n",
                "id|parent\na|\nb|a\nc|b\nd|a\n",
                "path\na/b/c\na/d\n",
                "a\n  b\n    c\n  d\n",
                "a\n\tb\n\t\tc\n\td\n",
                "# a\n- b\n  - c\n- d\n",
                OUTLINE,
                "a\n|-- b\n|   `-- c\n`-- d\n",
                "a\na/b\na/b/c\na/d",
                "a\\b\\c\r\na\\d\r\n"
            })
    void theContentTellsTheFormat(String text) throws IOException {
        Files.writeString(folder.resolve("tree.txt"), text, UTF_16);

        assertThat(lorax("show -", text)).isEqualTo(printed(OUTLINE));
        assertThat(lorax("show ~/tree.txt")).isEqualTo(printed(OUTLINE));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Fruit, fresh\n  Pears, ripe\n",
                "and/or\n  either/or\n",
                "Life\n  Parents, children\n",
                "[x] shop\n  [ ] milk\n",
                "(a) first\n  (b) second\n",
                "{}\n└── a: 1\n",
                "x\n  f(y);\n",
                "path\n  x\n",
                "Parents, children\n  Ann, Bob\n",
                "# Parents, children\n- Ann, Bob\n"
            })
    void anOutlineMayHoldWhatMarksAnotherFormat(String text) {
        assertThat(lorax("show --to=stats -", text)).isEqualTo(printed("trees 1 nodes 2 leaves 1 height 2\n"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x/a, b\nx/c, d\nx/e, f\n",
                "[2020] x/a\n[2020] x/b\n[2020] x/c\n",
                "(old)/a\n(old)/b\n(old)/c\n",
                "<?xml version='1.0'?>\n<a><b/><c/><d>\n+- x\n</d></a>"
            })
    void soMayAListingOrADocument(String text) {
        assertThat(lorax("show --to=stats -", text)).isEqualTo(printed("trees 1 nodes 4 leaves 3 height 2\n"));
    }

    @Test
    void aNumberedNameDoesNotMakeAListingAList() {
        assertThat(lorax("show --to=newick -", "01. x/a\nb/c\nb/d\n")).isEqualTo(printed("(a)'01. x';\n(c,d)b;\n"));
    }

    @Test
    void theRuleOfAMarkdownTableIsNoBranch() {
        assertThat(lorax("show --from=outline --to=stats -", "a\n  |---|---|\n"))
                .isEqualTo(printed("trees 1 nodes 2 leaves 1 height 2\n"));
        assertThat(lorax("show --from=outline -", "|---|---|\n| x | y |\n").out())
                .contains("|---|---|");
    }

    @Test
    void aLoneNodeOfNewickIsKnown() {
        assertThat(lorax("show -", "a;\n")).isEqualTo(printed("a\n"));
    }

    @Test
    void theOptionWinsOverTheExtensionAndThatOverTheContent() throws IOException {
        write("a.MD", NEWICK);

        assertThat(lorax("show ~/a.MD")).isEqualTo(printed(NEWICK + "\n"));
        assertThat(lorax("show --from=newick ~/a.MD")).isEqualTo(printed(OUTLINE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"outline", "json", "newick", "csv"})
    void whatItWritesItReads(String format) {
        String written = lorax("show --to=" + format + " -", NEWICK + "\n(f)e;").out();

        assertThat(lorax("show -", written)).isEqualTo(printed(OUTLINE + "\ne\n└── f\n"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lorax   | \"a\"[\"b\"[\"c\"], \"d\"]",
                "stats   | trees 1 nodes 4 leaves 2 height 3",
                "dot     | digraph",
                "mermaid | flowchart",
                "svg     | <svg",
                "html    | <html"
            })
    void writesTheOtherFormats(String format, String sign) {
        assertThat(lorax("show --to=" + format + " -", NEWICK).out()).contains(sign);
    }

    @Test
    void aConversionKeepsTheFields() {
        assertThat(lorax("show --to=newick -", "('b':0.5[x])a;")).isEqualTo(printed("('b':0.5[x])a;\n"));
        assertThat(lorax("show --to=csv -", "(b:0.5[x])a;").out().lines())
                .containsExactly("id,parent,name,length,comment", "1,,a,,", "2,1,b,0.5,x");
        assertThat(lorax("show --to=json -", "<a id='7'>\n<b>x</b></a>").out()).isEqualToIgnoringWhitespace("""
                        {"name": "a", "attribute:id": "7", "children": [{"name": "b", "text": "x"}]}""");
    }

    @Test
    void jsonWithoutChildrenIsADocument() {
        assertThat(lorax("show -", "{\"a\": [1]}")).isEqualTo(printed("{}\n└── a: []\n    └── 1\n"));
    }

    @Test
    void columnsCanBeNamed() {
        assertThat(lorax("show --id=x --parent=y --label=z -", "x,y,z\n1,,a\n2,1,b\n3,2,c\n4,1,d\n"))
                .isEqualTo(printed(OUTLINE));
        assertThat(lorax("show --path=x --separator=. -", "n,x\n1,a.b.c\n2,a.d\n"))
                .isEqualTo(printed(OUTLINE));
        assertThat(lorax("show --separator=. -", "a.b.c\na.d\n")).isEqualTo(printed(OUTLINE));
        assertThat(lorax("show --label=X -", "{\"x\": \"a\", \"children\": [{\"name\": \"b\"}]}"))
                .isEqualTo(printed("a\n└── b\n"));
    }

    @Test
    void showsAFolder() throws IOException {
        write("a/b/c", "");
        write("a/d", "");

        assertThat(lorax("show ~/a")).isEqualTo(printed(folder.resolve("a") + OUTLINE.substring(1)));
    }

    @Test
    void aDepthSaysWhatItHides() {
        assertThat(lorax("show --depth=0 -", NEWICK)).isEqualTo(printed("a\n└── … 3 more\n"));
        assertThat(lorax("show --depth=1 -", NEWICK)).isEqualTo(printed("a\n├── b\n│   └── … 1 more\n└── d\n"));
        assertThat(lorax("show --depth=2 -", NEWICK)).isEqualTo(printed(OUTLINE));
        assertThat(lorax("show --depth=1 --to=newick -", NEWICK))
                .isEqualTo(new Outcome(0, "(b,d)a;\n", "lorax: --depth=1 hides 1 of 4 nodes\n"));
    }

    @Test
    void aLadderIsTooLongOnlyForAnOutline() {
        String ladder = "(".repeat(199_999) + "a" + ")".repeat(199_999) + ";";

        assertThat(lorax("show --to=stats -", lorax("show --to=json -", ladder).out()))
                .isEqualTo(printed("trees 1 nodes 200000 leaves 1 height 200000\n"));
        Outcome outline = lorax("show -", ladder);
        assertThat(outline.out()).isEmpty();
        assertThat(outline.err()).contains("--depth=N");
    }

    @Test
    void aLabelCannotSteerTheTerminal() {
        assertThat(lorax("show -", "('\033[2J')a;")).isEqualTo(printed("a\n└── \uFFFD[2J\n"));
        for (String picture : List.of("dot", "mermaid", "svg", "html")) {
            assertThat(lorax("show --to=" + picture + " -", "('\033[2J')a;").out())
                    .contains("u001b")
                    .doesNotContain("\033");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-                       | (a,b);(c:x); | 1 | <stdin>:1:10: ",
                "-                       | {\"a\": }    | 1 | <stdin>:1:7: ",
                "-                       | ''           | 1 | <stdin>: there is no tree here",
                "~/absent.nwk            | ''           | 2 | cannot read absent.nwk: no such file",
                "-                       | id,parent    | 1 | <stdin>: there is no tree here",
                "--depth=-1 -            | (a);         | 2 | --depth cannot be negative",
                "--to=pdf -              | (a);         | 2 | `pdf` is not one of outline, json,",
                "--label=x -             | (a);         | 2 | <stdin> is read as newick",
                "--label=x -             | {\"x\": 1}   | 1 | --label needs a hierarchy",
                "--label=x - | {\"children\": []}       | 1 | no object has a field `x`",
                "--id=a --path=b -       | (a);         | 2 | not both",
                "--from=json ~           | ''           | 2 | is a folder"
            })
    void aRefusalGivesItsCauseAndNoOutput(String arguments, String input, int status, String cause) {
        Outcome outcome = lorax("show " + arguments, input);

        assertThat(outcome.status()).isEqualTo(status);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).startsWith("lorax: ").contains(cause);
    }
}
