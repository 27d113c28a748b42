package dev.lorax.formats;

import static dev.lorax.formats.Samples.assertRefused;
import static dev.lorax.formats.Samples.sketch;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lorax.formats.Json.Item;
import dev.lorax.formats.Json.Kind;
import dev.lorax.formats.Json.Value;
import dev.lorax.runtime.Tree;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class JsonTest {
    private static final Arbitrary<String> TEXTS =
            Samples.texts("a", " ", "\"", "\\", "\n", "\0", "é", "🌳", "\uD800", "$1", "children");

    /** Single quotes stand for double ones. */
    private static Source source(String text) {
        return Source.ofText(text.replace('\'', '"'));
    }

    private static Tree<Value> read(String text) {
        return Json.read(source(text));
    }

    @Test
    void hasANodeForEachValueAndKeepsNumbersAndRepeatedKeys() {
        assertThat(sketch(read("{'a': [1.50, -0, 1E+400, 'x', true, null], 'a': {}}")))
                .isEqualTo("{}(a: [](1.50,-0,1E+400,\"x\",true,null),a: {})");
        assertThat(read("9".repeat(5000)).get().text()).hasSize(5000);
    }

    @Test
    void readsAndWritesJsonLines() {
        List<Tree<Value>> documents = Json.readAll(source("{'a': 1}\r\n\r\n[2]\n3"));
        assertThat(Json.format(documents)).isEqualTo("{\"a\":1}\n[2]\n3\n");
        assertRefused(() -> read("1\n2"), "there are 2 trees");
    }

    @Test
    void saysWhereTheTextIsMalformed() {
        assertRefused(() -> read("[1] 2"), ":1:5: text follows the end of the document");
        assertRefused(() -> read("[1]\noops"), ":2:1: unrecognized token 'oops'");
        assertRefused(
                () -> read("{'a':\n[1,2"),
                ":2:5: unexpected end-of-input: expected close marker for Array (start marker at 2:1)");
        assertRefused(() -> read("{'a':1,}"), ":1:8: unexpected character '}'");
        assertRefused(() -> read("// note\n1"), ":1:1: unexpected character '/': JSON has no comments");
        assertRefused(() -> read(" "), "there is no tree here");
    }

    @Test
    void tellsHierarchiesFromOtherDocuments() {
        assertThat(List.of("{'children': []}", "{'Children': [1]}", "[{'name': 'a'}, {'children': []}]"))
                .allMatch(text -> Json.isHierarchy(read(text)));
        assertThat(List.of(
                        "1",
                        "[]",
                        "{'children': 2}",
                        "[{'name': 'a'}]",
                        "[1, {'children': []}]",
                        "{'a': {'children': []}}"))
                .noneMatch(text -> Json.isHierarchy(read(text)));
    }

    @Test
    void keepsTheOtherFieldsOfAHierarchy() {
        Tree<Item> tree = Json.readHierarchy(
                source(
                        "{'children': [{'id': 7, 'tags': ['x'], 'children': null}, null, 'c', ['d']], 'name': 'a', 'size': 1.0}"));
        assertThat(sketch(tree)).isEqualTo("a(7,c,(d))");
        assertThat(tree.get().get("size")).isEqualTo("1.0");
        assertThat(Json.format(tree).replaceAll("\\s", "").replace('"', '\''))
                .isEqualTo("{'name':'a','size':1.0,'children':[{'id':7,'tags':['x'],'children':null},"
                        + "{'name':'c'},{'children':[{'name':'d'}]}]}");
    }

    @Test
    void writesAnyTreesAsHierarchies() {
        assertThat(Json.format(Tree.of(1, null, Tree.of(2)))).isEqualTo("""
                {
                  "name": 1,
                  "children": [
                    {
                      "name": 2
                    }
                  ]
                }
                """);
        assertThat(sketch(Json.hierarchies(read(Json.format(List.of(Tree.of("a"), Tree.of("b")))))))
                .isEqualTo("a b");
        assertThat(Json.format((Tree<?>) null)).isEqualTo("[]\n");
        assertThat(sketch(Json.readHierarchy(source(Json.format(Csv.read(source("path\na/b")))))))
                .isEqualTo("a(b)");
    }

    @Test
    void refusesToWriteWhatIsNoJson() {
        Tree<Value> one = Tree.open(new Value("", Kind.NUMBER, "1"));
        assertRefused(() -> Json.format(Tree.open(new Value("", Kind.NUMBER, "1,5"))), "`1,5` is not a number");
        assertRefused(() -> Json.format(Tree.open(new Csv.Row("", Map.of("\uD800", "")))), "half of a surrogate pair");
        assertRefused(() -> Json.format(Tree.open(one.get(), one)), "only an object or an array can have children");
    }

    @Test
    void hasNoLimitOnDepth() {
        Tree<String> ladder = Samples.ladder(Samples.DEEP, "inner", "leaf");
        String text = Json.format(ladder);
        Tree<Value> document = Json.read(Source.ofText(text));
        assertThat(Json.hierarchies(document).get(0).map(Item::name).equals(ladder))
                .isTrue();
        assertThat(Json.format(document).equals(text)).isTrue();
    }

    @Provide
    Arbitrary<Tree<Value>> documents() {
        Arbitrary<Value> values = Combinators.combine(
                        TEXTS.filter(key -> !key.contains("\uD800")),
                        Arbitraries.of(Kind.class),
                        TEXTS,
                        Arbitraries.of("0", "-1.50", "2e-7"))
                .as((key, kind, string, number) -> new Value(
                        key,
                        kind,
                        switch (kind) {
                            case OBJECT, ARRAY -> "";
                            case STRING -> string;
                            case NUMBER -> number;
                            case BOOLEAN -> "true";
                            case NULL -> "null";
                        }));
        return Samples.trees(values).map(JsonTest::wellFormed);
    }

    private static Tree<Value> wellFormed(Tree<Value> tree) {
        for (Tree<Value> node : tree.preorder()) {
            Value value = node.get();
            Tree<Value> parent = node.parent();
            String key = parent != null && parent.get().kind() == Kind.OBJECT ? value.key() : "";
            boolean fits = node.isLeaf() || value.kind() == Kind.ARRAY;
            node.set(fits ? new Value(key, value.kind(), value.text()) : new Value(key, Kind.OBJECT, ""));
        }
        return tree;
    }

    @Property(seed = "14")
    void documentsReadBack(@ForAll("documents") Tree<Value> document) throws IOException {
        byte[] bytes = Json.format(document).getBytes(StandardCharsets.UTF_8);
        assertThat((Object) Json.read(Source.of("a.json", bytes))).isEqualTo(document);
        assertThat(new ObjectMapper().readTree(bytes).isContainerNode())
                .isEqualTo(
                        List.of(Kind.OBJECT, Kind.ARRAY).contains(document.get().kind()));
    }

    @Provide
    Arbitrary<Tree<Item>> hierarchies() {
        return Samples.trees(Combinators.combine(TEXTS, documents()).as((name, field) -> {
            field.set(new Value("extra", field.get().kind(), field.get().text()));
            return new Item(name, List.of(Tree.open(new Value("name", Kind.STRING, name)), field));
        }));
    }

    @Property(seed = "14", tries = 300)
    void hierarchiesReadBack(@ForAll("hierarchies") Tree<Item> tree) {
        assertThat((Object) Json.readHierarchy(Source.ofText(Json.format(tree))))
                .isEqualTo(tree);
    }
}
