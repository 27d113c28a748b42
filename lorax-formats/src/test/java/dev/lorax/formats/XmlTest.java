package dev.lorax.formats;

import static dev.lorax.formats.Samples.DEEP;
import static dev.lorax.formats.Samples.assertRefused;
import static dev.lorax.formats.Samples.texts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.runtime.Tree;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XmlTest {
    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

    private static Tree<Element> read(String text) {
        return Xml.read(Source.ofText(text));
    }

    private static String repeat(int times, IntFunction<String> piece) {
        return IntStream.range(0, times).mapToObj(piece).collect(Collectors.joining());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<p>one <b>two</b> <i>three</i><br/> &amp; four</p>",
                "<a z=\"1\" b=\"&quot;&#10;\">\n  <b/>\n</a>",
                "<s:a xmlns:s=\"urn:s\" xmlns=\"urn:d\" s:k=\"1\" xml:lang=\"en\"><b xmlns=\"\"/></s:a>"
            })
    void writesWhatItRead(String text) {
        assertThat(Xml.format(read(text))).isEqualTo(DECLARATION + text + "\n");
    }

    @Test
    void aSubtreeTakesItsNamespacesAlong() {
        Tree<Element> b =
                read("<a xmlns:s='urn:s' k='1'><s:b/>tail</a>").children().get(0);
        assertThat(Xml.format(b)).isEqualTo(DECLARATION + "<s:b xmlns:s=\"urn:s\"/>\n");
    }

    @Test
    void keepsNamesAndAttributesAsWritten() {
        assertThat(Samples.sketch(read("<?xml version='1.1'?><s:a xmlns:s='u'/>")))
                .isEqualTo("s:a xmlns:s=\"u\"");
        assertThat(Samples.sketch(read("<!DOCTYPE a [<!ATTLIST a k CDATA 'v'>]><a><a/></a>")))
                .isEqualTo("a(a)");
    }

    @Test
    void joinsTextAcrossCommentsAndEntities() {
        String text = "\n" + DECLARATION + "<!DOCTYPE a [<!ENTITY e 'x<b/>'>]><a>1<!--c--><![CDATA[<]]><?p?>&e;</a>";
        assertThat(Samples.sketch(read(text))).isEqualTo("a: 1<x(b)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ISO-8859-5", "KOI8-R", "Shift_JIS", "UTF-16"})
    void decodesAsDeclared(String encoding) {
        String text = "<?xml version='1.0' encoding='" + encoding + "'?><a>дуб</a>";
        assertThat(Xml.read(Source.of("f", text.getBytes(Charset.forName(encoding))))
                        .get()
                        .text())
                .isEqualTo("дуб");
    }

    @Test
    void opensNothingElse(@TempDir Path folder) throws IOException {
        String dtd = Files.writeString(folder.resolve("a.dtd"), "<!ATTLIST a k CDATA 'read'><!ENTITY e 'read'>")
                .toUri()
                .toString();
        String named = "<!-- c --><!DOCTYPE a PUBLIC 'id' '" + dtd + "'>\n";
        String included = "<!DOCTYPE a [<!ENTITY % p SYSTEM '" + dtd + "'>%p;]>\n";
        for (String doctype : new String[] {named, included}) {
            assertThat(read(doctype + "<a/>").get()).isEqualTo(new Element("a"));
            assertRefused(() -> read(doctype + "<a>&e;</a>"), "<text>:2:7: ");
            assertRefused(() -> read(doctype + "<a k='&e;'/>"), "<text>:2:10: ");
        }
        assertRefused(() -> read("<!DOCTYPE a [<!ENTITY e SYSTEM '" + dtd + "'>]><a>&e;</a>"), "never fetched");
    }

    @Test
    void refusesEntitiesPastTheLimits() {
        String tenfold = repeat(9, i -> "<!ENTITY e" + (i + 1) + " '" + ("&e" + i + ";").repeat(10) + "'>");
        assertRefused(
                () -> read("<!DOCTYPE a [<!ENTITY e0 'x'>" + tenfold + "]>\n<a>&e9;</a>"),
                "<text>:2:4: the entities expand past");
        String large = "<!DOCTYPE a [<!ENTITY e '" + "x".repeat(50_000) + "'>]>";
        assertRefused(() -> read(large + "<a>" + "&e;".repeat(50_000) + "</a>"), "expand past the limit");
        assertThat(read(chain(1_000)).get().text()).isEqualTo("x");
        assertRefused(() -> read(chain(1_001)), "limit of 1,000 entities");
    }

    private static String chain(int links) {
        String entities = repeat(links, i -> "<!ENTITY e" + (i + 1) + " '&e" + i + ";'>");
        return "<!DOCTYPE a [<!ENTITY e0 'x'>" + entities + "]><a>&e" + links + ";</a>";
    }

    @Test
    void hasNoneOfTheJdksLimits() {
        String references = "&e;&amp;".repeat(200_000);
        assertThat(read("<!DOCTYPE a [<!ENTITY e 'x'>]><a>" + references + "</a>")
                        .get()
                        .text())
                .hasSize(400_000);
        assertThat(read("<" + "a".repeat(5_000) + "/>").get().name()).hasSize(5_000);
        assertThat(read("<a" + repeat(10_000, i -> " k" + i + "=''") + "/>")
                        .get()
                        .attributes())
                .hasSize(10_000);
        assertRefused(() -> read("<a" + repeat(10_001, i -> " k" + i + "=''") + "/>"), "limit of 10,000 attributes");
    }

    @Test
    void refusesWhatIsMalformed() {
        assertRefused(() -> read("<a>\n<b></a>"), "<text>:2:6: ");
        assertRefused(() -> read("<a/>\n<b/>"), "<text>:2:2: ");
        assertRefused(() -> read("<a>"), "<text>:1:4: ");
        assertRefused(() -> read("<!DOCTYPE a [<!ENTITY e 'x"), "<text>:1:27: the document ends within its DOCTYPE");
        assertRefused(() -> read(" \n"), "there is no tree here");
    }

    @Test
    void refusesWhatItCannotHold() {
        assertRefused(() -> Xml.format(Tree.of(new Element("a b"))), "does not allow the name `a b`");
        assertRefused(() -> Xml.format(Tree.of(new Element("a", Map.of(), "\7"))), "U+0007");
    }

    @Test
    void depthIsNoLimit() {
        Tree<Element> ladder = Samples.ladder(DEEP, new Element("a"), new Element("b"));
        assertThat(read(Xml.format(ladder)).equals(ladder)).isTrue();
    }

    @Property(seed = "3")
    void readsBackWhatItWrote(@ForAll("documents") Tree<Element> tree) {
        assertThat(read(Xml.format(tree))).isEqualTo(tree);
    }

    @Provide
    Arbitrary<Tree<Element>> documents() {
        Arbitrary<String> names = Arbitraries.of("a", "b-1", "s:c", "xmlns", "xmlns:s", "é", "_.");
        Arbitrary<String> text = texts("a", " ", "\n", "\r", "\t", "<", ">", "&", "\"", "'", "]]>", "🌳", "\u0085");
        Arbitrary<Element> elements = Combinators.combine(
                        names, Arbitraries.maps(names, text).ofMaxSize(3), text, text)
                .as(Element::new);
        return Samples.trees(elements).map(tree -> {
            Element top = tree.get();
            tree.set(new Element(top.name(), top.attributes(), top.text()));
            return tree;
        });
    }
}
