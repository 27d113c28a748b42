package dev.lorax.formats;

import static dev.lorax.formats.Samples.DEEP;
import static dev.lorax.formats.Samples.assertRefused;
import static dev.lorax.formats.Samples.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.lorax.runtime.Tree;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NewickTest {
    private static List<Tree<Clade>> readAll(String text) {
        return Newick.readAll(Source.ofText(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(A:0.1,(B:2,C:-0.00003)95/100:1.0E-30)top:0;",
                "(,(,));",
                "A;",
                "'';",
                "(a_b,'a_b','it''s','(x):;[y]')'100';",
                "[&R](A[&rate=0.5,hpd={1,2}]:1,B:2[&&NHX:S=human])[a [nested]; 'note];"
            })
    void writesWhatItRead(String text) {
        assertThat(Newick.format(readAll(text))).isEqualTo(text + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ( A : 1.50 ,~  B:2e-3 ) C ~;     | (A:1.5,B:0.002)C;
            (A,B)                            | (A,B);
            (A,B);;~(C,D);~[the end]         | (A,B);~(C,D);
            80(A,B);                         | (A,B)[80];
            My trees~[&U] (A,B);             | (A,B)[My trees][&U];
            (Homo sapiens,witches'-broom);   | ('Homo sapiens','witches''-broom');
            ('it\\'s',"a, b",5");             | ('it''s','a, b','5"');
            (Gink~go:0.~25,'Ilex ~opaca');   | (Ginkgo:0.25,'Ilex opaca');
            (A:[&rate=1]2,[note]B):NaN;      | (A[&rate=1]:2,B[note]);
            """)
    void readsWhatToolsWrite(String text, String meaning) {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            assertThat(Newick.format(readAll(text.replace("~", lineEnd)))).isEqualTo(meaning.replace('~', '\n') + "\n");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            (A,~(B,C;         | 2:1: this `(` is never closed
            (A,B));           | 1:6: this `)` closes nothing
            (A,B),C;          | 1:6: this `,` is outside all brackets
            (A,'B);           | 1:4: this quote is never closed
            (A[x,B);          | 1:3: this `[` is never closed
            (A:1x,B);         | 1:4: the length `1x` is not a number
            (A:1e999,B);      | 1:4: the length `1e999` is too large
            (A:,B);           | 1:4: expected a length after `:`, but found `,`
            (A:1 B:2);        | 1:6: expected `,` or `)`, but found `B`
            (A,B)~(C,D)       | 2:1: expected `;`, but found `(`
            just words        | 1:11: expected `;`, but found the end
            A;B;              | " there are 2 trees here"
            [nothing]         | " there is no tree here"
            """)
    void refusesWhatIsMalformed(String text, String message) {
        assertRefused(() -> Newick.read(Source.ofText(text.replace('~', '\n'))), "<text>:" + message);
    }

    @Test
    void readsNexus() {
        String text = """
                #NEXUS
                [a comment; with a tree]
                Begin taxa; Dimensions ntax=2; Taxlabels tree 'B; b'; End;
                BEGIN TREES;
                  Translate 1 tree, 2 'B; b';
                  tree STATE_0 [&lnP=-1] = [&R] (1[&rate=2]:1,2:3)1;
                  TREE * 'second one'=(2,1);
                END;
                """;
        assertThat(Newick.format(readAll(text))).isEqualTo("[&R](tree[&rate=2]:1,'B; b':3)1;\n('B; b',tree);\n");
    }

    @Test
    void givesTags() {
        Clade clade = readAll("A[&hpd={1,2},c=\"x,y\",R][plain][&&NHX:S=human:B=100];")
                .get(0)
                .get();
        assertThat(clade.tags())
                .containsExactly(
                        entry("hpd", "{1,2}"),
                        entry("c", "x,y"),
                        entry("R", ""),
                        entry("S", "human"),
                        entry("B", "100"));
    }

    @Test
    void skipsEmptySlotsAndRefusesWhatItCannotHold() {
        assertThat(Newick.format(Tree.of(new Clade("a"), null, Tree.of(new Clade("b")))))
                .isEqualTo("(b)a;\n");
        assertThat(Newick.format((Tree<Clade>) null)).isEmpty();
        assertRefused(() -> Newick.format(Tree.of(new Clade("a", Double.NaN))), "the length of `a:NaN`");
        assertRefused(() -> Newick.format(Tree.of(new Clade("a", null, List.of("]x[")))), "do not pair up");
    }

    @Test
    void depthIsNoLimit(@TempDir Path folder) {
        Tree<Clade> ladder = Samples.ladder(DEEP, new Clade("", 1.0), new Clade("leaf"));
        String file = folder.resolve("ladder.nwk").toString();
        Newick.write(ladder, file);
        assertThat(Newick.read(file).equals(ladder)).isTrue();
    }

    @Property(seed = "1")
    void readsBackWhatItWrote(@ForAll("forests") List<Tree<Clade>> trees) {
        assertThat(readAll(Newick.format(trees))).isEqualTo(trees);
    }

    @Property(seed = "2")
    void roundsLengthsAsJavaDoes(@ForAll @LongRange(max = Long.MAX_VALUE) long digits, @ForAll byte point) {
        String whole = Long.toString(digits);
        String text = new StringBuilder(whole)
                .insert(Math.floorMod(point, whole.length() + 1), '.')
                .toString();
        assertThat(Decimals.parse(text, 0, text.length())).isEqualTo(Double.parseDouble(text));
    }

    @Provide
    Arbitrary<List<Tree<Clade>>> forests() {
        Arbitrary<String> names = texts(
                "a", "_", "1", " ", "'", "\"", "\\", "(", ")", "[", "]", ",", ":", ";", "\n", "\t", "中", "🌳", "#NEXUS",
                "\u00A0");
        Arbitrary<Double> lengths = Arbitraries.oneOf(
                        Arbitraries.doubles().between(-9, 9).ofScale(7),
                        Arbitraries.longs().map(Double::longBitsToDouble).filter(Double::isFinite))
                .injectNull(0.3);
        Arbitrary<List<String>> comments = texts("&R", "&", "&&NHX", "[x]", "'", ";", "(", "\n", " ")
                .list()
                .ofMaxSize(3);
        return Samples.trees(Combinators.combine(names, lengths, comments, Arbitraries.of(true, false))
                        .as(Clade::new))
                .list()
                .ofMaxSize(3);
    }
}
