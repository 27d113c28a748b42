package dev.lorax.formats;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.DTD;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.SPACE;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import dev.lorax.runtime.Tree;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Builds a tree from StAX's events. */
final class XmlReader {
    private static final Element UNREAD = new Element("");

    private final Source source;
    private final XmlInput input;
    private final Deque<Pending> open = new ArrayDeque<>();
    private final List<Tree<Element>> roots = new ArrayList<>();

    /** The text since the last tag. */
    private final StringBuilder pendingText = new StringBuilder();

    /** The element that the last tag closed, which waits for its tail. */
    private @Nullable Pending closed;

    /** The last place that the parser was at in the document itself, rather than in an entity. */
    private int line = 1;

    private int column = 1;

    private static final class Pending {
        final Tree<Element> node = Tree.open(UNREAD);
        final String name;
        final Map<String, String> attributes;
        String text = "";

        Pending(String name, Map<String, String> attributes) {
            this.name = name;
            this.attributes = attributes;
        }
    }

    XmlReader(Source source) {
        this.source = source;
        this.input = new XmlInput(source);
    }

    Tree<Element> read() {
        if (source.text().isBlank()) {
            throw source.error("there is no tree here");
        }
        try {
            XMLStreamReader in = input.open();
            try {
                while (in.hasNext()) {
                    step(in);
                    notePlace(in.getLocation());
                }
            } catch (MissingResourceException unworded) {
                // The JDK lacks the text of some of its own complaints.
                throw error(in.getLocation(), "this is not well-formed XML (" + unworded.getKey() + ")");
            }
        } catch (XMLStreamException failure) {
            boolean isAtEnd = failure.getNestedException() instanceof IOException;
            throw error(isAtEnd ? null : failure.getLocation(), XmlInput.cause(failure));
        }
        endText();
        return source.only(roots);
    }

    private void step(XMLStreamReader in) throws XMLStreamException {
        switch (in.next()) {
            case DTD -> input.leaveDoctype();
            case START_ELEMENT -> {
                input.leaveDoctype();
                endText();
                Pending element = new Pending(in.getLocalName(), attributes(in));
                if (open.isEmpty()) {
                    roots.add(element.node);
                } else {
                    open.element().node.append(element.node);
                }
                open.push(element);
            }
            case END_ELEMENT -> {
                endText();
                closed = open.pop();
            }
            case CHARACTERS, CDATA, SPACE -> {
                if (!open.isEmpty()) {
                    pendingText.append(in.getTextCharacters(), in.getTextStart(), in.getTextLength());
                }
            }
            default -> {}
        }
    }

    private void endText() {
        String text = pendingText.isEmpty() ? "" : pendingText.toString();
        pendingText.setLength(0);
        if (closed != null) {
            closed.node.set(new Element(closed.name, closed.attributes, closed.text, text));
            closed = null;
        } else if (!open.isEmpty()) {
            open.element().text = text;
        }
    }

    private static Map<String, String> attributes(XMLStreamReader in) {
        if (in.getAttributeCount() == 0) {
            return Map.of();
        }
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < in.getAttributeCount(); i++) {
            // The parser gives a DTD's defaults to some elements only, so none gets them.
            if (!in.isAttributeSpecified(i)) {
                continue;
            }
            String prefix = in.getAttributePrefix(i);
            String name = in.getAttributeLocalName(i);
            attributes.put(prefix == null || prefix.isEmpty() ? name : prefix + ":" + name, in.getAttributeValue(i));
        }
        return attributes;
    }

    private void notePlace(@Nullable Location place) {
        if (place != null && place.getSystemId() != null) {
            line = place.getLineNumber();
            column = Math.max(1, place.getColumnNumber());
        }
    }

    private FormatException error(@Nullable Location place, String cause) {
        if (place == null || place.getLineNumber() < 1) {
            return source.error(source.text().length(), cause);
        }
        notePlace(place);
        return source.error(line, column, cause);
    }
}
