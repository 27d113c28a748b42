package dev.lorax.runtime;

import static dev.lorax.runtime.Samples.ints;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class SvgTest {
    private record Rectangle(int left, int right, int top) {
        int centre() {
            return (left + right) / 2;
        }
    }

    private static Document picture(Tree<?> tree) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(Pictures.svg(tree).toString())));
    }

    /** The nodes' boxes, in preorder. */
    private static List<Rectangle> boxes(Document picture) {
        NodeList elements = picture.getElementsByTagName("rect");
        return Lists.map(Lists.range(0, elements.getLength()), i -> {
            Element box = (Element) elements.item(i);
            return new Rectangle(number(box, "x"), number(box, "x") + number(box, "width"), number(box, "y"));
        });
    }

    private static int number(Element element, String attribute) {
        return Integer.parseInt(element.getAttribute(attribute));
    }

    @Test
    void aValueOfSeveralLinesMakesItsLevelTaller() throws Exception {
        Document picture = picture(Tree.of("one\r\nand two", Tree.of("x")));
        NodeList texts = picture.getElementsByTagName("text");
        assertThat(Lists.map(
                        Lists.range(0, texts.getLength()),
                        i -> texts.item(i).getTextContent() + "@" + number((Element) texts.item(i), "y")))
                .containsExactly("one@31", "and two@49", "x@113");
        assertThat(boxes(picture).get(0)).isEqualTo(new Rectangle(12, 92, 12));
    }

    @Property(tries = 200, seed = "1")
    void rowsKeepTheirOrderAndParentsAreCentred(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        List<Tree<String>> nodes = Lists.listOf(Trees.tree("root").widen(2 + random.nextInt(6)));
        for (int i = 0; i < 150; i++) {
            Tree<String> parent = nodes.get(random.nextInt(nodes.size()));
            int slot = random.nextInt(Trees.degree(parent));
            if (parent.child(slot) == null) {
                nodes.add(parent.setChild(slot, Trees.tree("x".repeat(random.nextInt(30)))));
            }
        }
        Document picture = picture(nodes.get(0));
        List<Rectangle> boxes = boxes(picture);
        Map<Integer, Integer> rowEnds = new HashMap<>();
        Map<Integer, List<Integer>> children = new HashMap<>();
        for (PictureNode node : PictureNode.preorder(nodes.get(0), Printer::print)) {
            Rectangle box = boxes.get(node.index);
            assertThat(box.left).isGreaterThan(rowEnds.getOrDefault(box.top, 0) + 10);
            assertThat(box.right).isLessThan(number(picture.getDocumentElement(), "width"));
            rowEnds.put(box.top, box.right);
            if (node.parent != null && !node.isLoneBinaryChild()) {
                children.computeIfAbsent(node.parent.index, parent -> new ArrayList<>())
                        .add(box.centre());
            }
        }
        children.forEach((parent, row) -> assertThat(boxes.get(parent).centre())
                .isCloseTo((row.get(0) + row.get(row.size() - 1)) / 2, within(1)));
    }

    @Test
    void smallSubtreesAreSpreadEvenly() throws Exception {
        List<Rectangle> boxes = boxes(picture(ints("0[1[1, 1, 1, 1, 1, 1], 2, 3[1, 1, 1, 1, 1, 1]]")));
        assertThat(boxes.get(8).centre()).isEqualTo(boxes.get(0).centre());
    }

    @Test
    void leftAndRightAreToldApart() throws Exception {
        List<Rectangle> boxes = boxes(picture(ints("1[null, 2[3]]")));
        assertThat(boxes.get(1).centre())
                .isGreaterThan(boxes.get(0).centre())
                .isGreaterThan(boxes.get(2).centre());
        assertThat(Pictures.svg(ints("1[2, null, 3]")).toString())
                .contains(">%2<")
                .doesNotContain(">%0<");
    }

    @Test
    void labelsStayTextAndGetRoom() throws Exception {
        assertThat(boxes(picture(null))).isEmpty();
        assertThat(picture(Trees.tree("<b>&amp;]]>\1\uD800\uFFFF😀"))
                        .getElementsByTagName("text")
                        .item(0)
                        .getTextContent())
                .isEqualTo("<b>&amp;]]>\\u0001\\ud800\\uffff😀");
        assertThat(boxes(picture(Trees.tree("树树树")))).isEqualTo(boxes(picture(Trees.tree("abcdef"))));
    }
}
