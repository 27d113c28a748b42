package dev.lorax.formats;

import dev.lorax.runtime.Tree;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Writes XML. StAX's writer stops at 32,767 levels, and lets line breaks in attributes turn into spaces. */
final class XmlWriter {
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{Nl}_:][\\p{L}\\p{Nl}\\p{Nd}\\p{M}_:.·-]*");

    private final StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    private final Set<String> checkedNames = new HashSet<>();

    private XmlWriter() {}

    static String format(Tree<Element> root) {
        if (root == null) {
            throw new FormatException("XML cannot hold the empty tree, since a document needs an element");
        }
        return new XmlWriter().document(root);
    }

    private String document(Tree<Element> root) {
        for (Walk<Element> walk = new Walk<>(root); walk.step(); ) {
            Element element = walk.node().get();
            boolean isEmpty = walk.node().isLeaf() && element.text().isEmpty();
            if (walk.isEntering()) {
                out.append('<').append(checked(element.name()));
                (walk.depth() == 0 ? withNamespaces(root) : element.attributes()).forEach(this::attribute);
                out.append(isEmpty ? "/>" : ">");
                escape(element.text(), false);
            } else {
                if (!isEmpty) {
                    out.append("</").append(element.name()).append('>');
                }
                escape(walk.depth() == 0 ? "\n" : element.tail(), false);
            }
        }
        return out.toString();
    }

    private static Map<String, String> withNamespaces(Tree<Element> root) {
        Map<String, String> attributes = new LinkedHashMap<>(root.get().attributes());
        for (Tree<Element> ancestor : root.ancestors()) {
            ancestor.get().attributes().forEach((name, value) -> {
                if (name.equals("xmlns") || name.startsWith("xmlns:")) {
                    attributes.putIfAbsent(name, value);
                }
            });
        }
        return attributes;
    }

    private void attribute(String name, String value) {
        out.append(' ').append(checked(name)).append("=\"");
        escape(value, true);
        out.append('"');
    }

    private String checked(String name) {
        if (checkedNames.add(name) && !NAME.matcher(name).matches()) {
            throw new FormatException("XML does not allow the name " + Excerpt.of(name));
        }
        return name;
    }

    private void escape(String text, boolean inAttribute) {
        for (int at = 0, c; at < text.length(); at += Character.charCount(c)) {
            c = text.codePointAt(at);
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '\r' -> out.append("&#13;");
                case '"' -> out.append(inAttribute ? "&quot;" : "\"");
                case '\n' -> out.append(inAttribute ? "&#10;" : "\n");
                case '\t' -> out.append(inAttribute ? "&#9;" : "\t");
                default -> {
                    if (c < ' ' || c == 0xFFFE || c == 0xFFFF || (c >= 0xD800 && c <= 0xDFFF)) {
                        throw new FormatException(
                                "XML cannot hold the character U+%04X of %s".formatted(c, Excerpt.of(text)));
                    }
                    out.appendCodePoint(c);
                }
            }
        }
    }
}
