package dev.lorax.formats;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The value of a node of an {@link Xml} tree. In {@code <p>one <b>two</b> three</p>}, the text of {@code p} is
 * {@code "one "}, and {@code b} has the text {@code "two"} and the tail {@code " three"}. White space is kept, so in an
 * indented document both are often blank.
 *
 * @param name the name as it was written, with any prefix
 * @param attributes the attributes in order, with the declarations of namespaces among them
 * @param text the text before the first child, or all of it if there is none
 * @param tail the text between this element's end and the next tag
 */
public record Element(String name, Map<String, String> attributes, String text, String tail) {
    /** Copies the attributes. */
    public Element {
        attributes = attributes.size() < 2
                ? Map.copyOf(attributes)
                : Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
    }

    /** An element with no tail. */
    public Element(String name, Map<String, String> attributes, String text) {
        this(name, attributes, text, "");
    }

    /** An element with only a name. */
    public Element(String name) {
        this(name, Map.of(), "");
    }

    /** Gives the name, the attributes and the text on one line, as in {@code price unit="kg": 2.50}. */
    @Override
    public String toString() {
        StringBuilder out = new StringBuilder(name);
        attributes.forEach((key, value) ->
                out.append(' ').append(key).append("=\"").append(value).append('"'));
        if (!text.isBlank()) {
            out.append(": ").append(text.strip());
        }
        return out.toString().replaceAll("\\s+", " ");
    }
}
