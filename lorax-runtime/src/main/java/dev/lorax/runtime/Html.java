package dev.lorax.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** {@code html}: a page whose script shows the trees. All that varies is its data: each node's depth and label. */
final class Html {
    static final String UNTITLED = "Tree";

    private Html() {}

    static String of(List<PictureNode> nodes, String title) {
        String page = resource("page.html")
                .replace("{{style}}", resource("page.css"))
                .replace("{{script}}", resource("page.js"));
        return page.replace("{{data}}", data(nodes, title));
    }

    private static StringBuilder data(List<PictureNode> nodes, String title) {
        StringBuilder out = new StringBuilder("{\"title\":");
        quote(out, title);
        out.append(",\n\"depths\":[");
        for (PictureNode node : nodes) {
            out.append(node.index == 0 ? "" : ",").append(node.depth);
        }
        out.append("],\n\"labels\":[");
        for (PictureNode node : nodes) {
            quote(out.append(node.index == 0 ? "\n" : ",\n"), node.label);
        }
        return out.append("]}");
    }

    /** Appends a JSON string in which an HTML parser finds no markup. */
    private static void quote(StringBuilder out, String text) {
        out.append('"');
        for (int at = 0, c; at < text.length(); at += Character.charCount(c)) {
            c = text.codePointAt(at);
            if ("\"\\<>&".indexOf(c) >= 0 || Escapes.isUnprintable(c)) {
                Escapes.appendCode(out, c);
            } else {
                out.appendCodePoint(c);
            }
        }
        out.append('"');
    }

    private static String resource(String name) {
        try (InputStream in = Html.class.getResourceAsStream(name)) {
            if (in == null) {
                throw Faults.fault("html", name + " is missing from the runtime's jar");
            }
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new LoraxException("html: " + name + " cannot be read from the runtime's jar", failure);
        }
    }
}
