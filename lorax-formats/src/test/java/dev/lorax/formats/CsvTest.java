package dev.lorax.formats;

import static dev.lorax.formats.Samples.assertRefused;
import static dev.lorax.formats.Samples.sketch;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.formats.Csv.Columns;
import dev.lorax.formats.Csv.Row;
import dev.lorax.runtime.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
    private static Tree<Row> tree(String text) {
        return Csv.read(Source.ofText(text));
    }

    private static String read(String text) {
        return read(text, Columns.USUAL);
    }

    private static String read(String text, Columns columns) {
        return sketch(Csv.readAll(Source.ofText(text), columns));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,parent,name\n1,,a\n2,1,b\n3,1,c",
                "ids;labels;parents\r\n2;b;1\r\n;;\r\n\r\n3;c;1\r\n1;a\r\n",
                "ID\tParent ID\tName\t\t\r1\tNULL\ta\t\t\r2\t1\t\"b\"\t\t\r3\t1\tc\t\t",
                "id\tparent\tname\n1\t\t\"a\" \n2\t1\t \"b\"\n3\t1\tc",
                "sep=^\nid^parent^name\n1^0^a\n2^1^b\n3^1^c",
                "\"Staff, 2024\nCategory path\n\nid,parent,name\n1,-1,a\n2,1,b\n3,1,c",
                "```csv\nid|parent|name\n1|1|a\n2|1|b\n3|1|c\n```",
                "\"Employee\nID\",Department ID,Manager Name,Full Name,manager_id\n1,9,,a,\n2,9,a,b,1\n3,9,a,c,1",
                "Employee ID,Name,Manager\n1,a,\n2,b,a\n3,c,a",
                "tax_id,parent_tax_id,division_id,name\n1,1,8,a\n2,1,8,b\n3,1,8,c",
                "name,parent,value\na,,5\nb,a,5\nc,a,5",
                "id,parent,value\na,,5\nb,a,5\nc,a,5",
                "id,parent,name\na,,\nb,a,\nc,a,",
                ",id,parentId,name\n0,1,NaN,a\n1,2,1.0,b\n2,3,1.0,c",
                " id , parent , name \n 001 , , a\n002, 1 , \"b\" \n3,\"1,00\",c\u00A0",
                "id;parent;name\n1004;;a\n2;1.004;b\n3;1 004;c",
                "id,parent,name\n0,,a\n1,0,b\n2,0,c",
                "Hierarchy,2024,\n,,\nid,parent,name\n1,,a\n2,1,b\n3,1,c",
                "Export path,C:/x\nName, Manager\n\nid;parent;name\n1;;a\n2;1;b\n3;1;c",
                "| id | parent | name |\n|---|:---:|---|\n| 1 | | a |\n| 2 | 1 | b |\n| 3 | 1 | c |",
                "parent,child\na,b\na,c",
                "child_id,parent_id,name\n2,a,b\n3,a,c",
                "path\na/b\n/a//c/",
                "Category Path;size\na > b;1\na > c;2\na;3",
                "path,name\n1,a\n1\\2,b\n1\\3,c"
            })
    void readsTablesAsPeopleSaveThem(String text) {
        assertThat(read(text)).isEqualTo("a(b,c)");
        assertThat(read(Csv.format(tree(text)))).isEqualTo("a(b,c)");
    }

    @Test
    void theRootOfPathsIsANodeIfItHasARow() {
        assertThat(read("path,size\n/a/b,1\n/,2\n/c,3")).isEqualTo("/(a(b),c)");
    }

    @Test
    void onlyTheOneTopOfEdgesNeedsNoRow() {
        assertRefused(() -> read("parent,child\na,b\nx,c"), "the id of no row");
        assertRefused(() -> read("parent,child\n,a\nx,c"), "the id of no row");
        assertRefused(() -> read("parent,child\na,a\nx,c"), "the id of no row");
        assertRefused(() -> read("parent,id\na,b"), "the id of no row");
    }

    @Test
    void aRowIsNoHeader() {
        assertThat(read("id,parent,tags\na,,x|name|manager|y")).isEqualTo("a");
        assertRefused(() -> read("id,parent,name\n1,,a\n2,1,Staff,Manager"), "there are 4 cells");
    }

    @Test
    void takesTheColumnsThatAreGiven() {
        assertThat(read(
                        "id,me,up,say\n5,1,,a\n5,2,1,b",
                        Columns.linked("ME", "up").withLabel("Say")))
                .isEqualTo("a(b)");
        assertThat(read("where\na.b/c\nd,e", Columns.paths("where", "."))).isEqualTo("a(b/c) d,e");
        assertRefused(() -> read("id,parent\n1,", Columns.linked("id", "up")), "there is no column `up`");
        assertRefused(() -> read("id,parent\n1,", Columns.USUAL.withLabel("x")), "there is no column for `x`");
        assertRefused(() -> new Columns("id", "", "", "path", ""), "not both");
    }

    @Test
    void keepsIdsApartThatOnlyLookAlike() {
        assertThat(read("id,parent\n1,\n01,\n1.1,1\n1.10,01\nx,1.10")).isEqualTo("1(1.1) 01(1.10(x))");
        assertRefused(() -> read("id,parent\n1,\n01,\nx,1.0"), "`1.0`, which could stand for several ids");
        assertRefused(() -> read("id,parent\n1,\n1000,\nx,1.000"), "could stand for several ids");
    }

    @Test
    void givesEachCellAName() {
        Row row = tree("id,parent,,Start Date,note,note\n1,,x,May,y,z").get();
        assertThat(row.cells().keySet())
                .containsExactly("id", "parent", "column 3", "Start Date", "note", "note (column 6)");
        assertThat(row.get("start_date")).isEqualTo("May");
        assertRefused(() -> row.get("pay"), "there is no column `pay`");
    }

    @Test
    void namesTheRowAndTheId() {
        assertRefused(() -> read("Title\nid,parent\na,\n\na,"), ":5:1: row 5: the id `a` is already in row 3");
        assertRefused(
                () -> read("id,parent\na,\nb,x"), "row 3: the id `b` has the parent `x`, which is the id of no row");
        assertRefused(
                () -> read("id,parent\nd,b\nb,c\nc,b"),
                "row 3: the id `b` is its own ancestor, by the cycle `b` -> `c` -> `b`");
        assertRefused(() -> read("id,parent\n,a"), "row 2: there is no id in the column `id`");
        assertRefused(() -> read("path\na/b\na/b/"), "row 3: the path `a/b/` is already in row 2");
    }

    @Test
    void refusesWhatIsMalformedOrAmbiguous() {
        assertRefused(
                () -> read("id,ID,parent\n1,2,"),
                "row 1: the header is ambiguous: the id could be `id` (column 1) or `ID` (column 2)");
        assertRefused(() -> read("id,manager,boss\n1,,"), "the parent could be `manager` (column 2) or `boss`");
        assertRefused(() -> read("Title\na;b\n1;2"), "row 2: cannot tell which columns are the id and the parent");
        assertRefused(() -> read("path\na/b > c"), "any of `/`, `>`; give the separator");
        assertRefused(() -> read("id,parent,name\n1,,Smith, Bob"), "row 2: there are 4 cells, but the header has 3");
        assertRefused(() -> read("id,parent,name\n1,,\"a\n2,1,b"), "row 2: a quote is never closed");
        assertRefused(() -> read("id,parent,name\n1,,\"a \" b\n2,1,b"), "row 2: text follows a closing quote");
        assertRefused(() -> read("id,parent,name\n1,,a\n2,1,\"b\"c"), "row 3: text follows a closing quote");
        assertRefused(() -> read("id,parent,name\n1,, \"a\n2,1,b"), "row 2: a quote is never closed");
        assertRefused(() -> read(""), "there is no table here");
    }

    @Test
    void keepsLineEndsInsideQuotes() {
        for (String cell : List.of("a\r", "a\rb", "a\r\n", "\n\r", "\r\"", "a\r\"b")) {
            assertThat(read(Csv.format(Tree.open(cell, Tree.open("b"))))).isEqualTo(cell + "(b)");
        }
    }

    @Test
    void keepsFormulasAsText() {
        Tree<String> tree = Tree.open("=1+1", Tree.open("-5"), Tree.open("@a"), Tree.open("'=b"), Tree.open(" +c"));
        assertThat(Csv.format(tree)).isEqualTo("id,parent,value\n1,,'=1+1\n2,1,-5\n3,1,'@a\n4,1,''=b\n5,1,' +c\n");
    }

    @Test
    void writesParentsFromTheShape() {
        Tree<Row> tree = tree("code,boss\na,NULL\nb,a\nc,b");
        Tree<Row> b = tree.children().get(0);
        assertThat(Csv.format(b)).isEqualTo("code,boss\nb,\nc,b\n");
        tree.append(b.children().get(0));
        assertThat(Csv.format(tree)).isEqualTo("code,boss\na,NULL\nb,a\nc,a\n");
        assertThat(read(Csv.format(List.of(tree, tree)))).isEqualTo("a(b,c) a(b,c)");
        assertThat(Csv.format((Tree<?>) null)).isEqualTo("id,parent\n");
    }

    @Test
    void writesTabsToATsvFile(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("a.TSV");
        Csv.write(Tree.of('a', null, Tree.of('b')), file.toString());
        assertThat(Files.readString(file)).isEqualTo("id\tparent\tvalue\n1\t\ta\n2\t1\tb\n");
        assertThat(sketch(Csv.read(file.toString()))).isEqualTo("a(b)");
    }

    @Test
    void hasNoLimitOnDepth() {
        Tree<String> ladder = Samples.ladder(Samples.DEEP, "inner", "leaf");
        assertThat(tree(Csv.format(ladder)).map(Row::label).equals(ladder)).isTrue();

        StringBuilder upward = new StringBuilder("id,parent\n");
        for (int id = Samples.DEEP; id > 0; id--) {
            upward.append(id).append(',').append(id - 1).append('\n');
        }
        assertThat(tree(upward.toString()).height()).isEqualTo(Samples.DEEP);
        assertThat(tree("path\n" + "a/".repeat(Samples.DEEP)).height()).isEqualTo(Samples.DEEP);
    }

    @Provide
    Arbitrary<List<Tree<String>>> forests() {
        return Samples.trees(Samples.texts(
                        "a", "1", " ", "\u00A0", "\t", ",", ";", "\"", "'", "=", "-", "\n", "\r", "#", "é", "end"))
                .list()
                .ofMaxSize(3);
    }

    @Provide
    Arbitrary<Character> delimiters() {
        return Arbitraries.of(',', '\t');
    }

    @Property(seed = "14")
    void whatIsWrittenReadsBack(@ForAll("forests") List<Tree<String>> trees, @ForAll("delimiters") char delimiter) {
        String text = TableWriter.format(trees, delimiter);
        List<Tree<Row>> rows = Csv.readAll(Source.ofText(text));
        assertThat(rows.stream().map(tree -> tree.map(Row::label))).containsExactlyElementsOf(trees);
        assertThat(Csv.readAll(Source.ofText(Csv.format(rows)))).isEqualTo(rows);
    }

    @Provide
    Arbitrary<String> junk() {
        return Arbitraries.of(
                        "id",
                        "parent",
                        "path",
                        "name",
                        "id,parent\n",
                        "path\n",
                        "sep=",
                        ",",
                        ";",
                        "\t",
                        "\n",
                        "\r",
                        "\"",
                        " ",
                        "0",
                        "1",
                        "/",
                        "```")
                .list()
                .ofMaxSize(14)
                .map(pieces -> String.join("", pieces));
    }

    @Property(seed = "14", tries = 5000)
    void anyTextGivesTreesThatReadBackOrAMessage(@ForAll("junk") String text) {
        List<Tree<Row>> trees;
        try {
            trees = Csv.readAll(Source.ofText(text));
        } catch (FormatException refusal) {
            assertThat(refusal).hasMessageStartingWith("<text>:");
            return;
        }
        assertThat(read(Csv.format(trees))).isEqualTo(sketch(trees));
    }
}
