package dev.lorax.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Sets up the JDK's parser so that it opens nothing, and has our limits whatever the JDK's defaults are. */
final class XmlInput {
    /** Both are on top of the document's length, so that no document is refused for its size alone. */
    private static final int MOST_EXPANSIONS = 100_000;

    private static final int MOST_EXPANDED_CHARACTERS = 10_000_000;

    private static final int MOST_ATTRIBUTES = 10_000;

    /** The parser recurses, and takes quadratic time, on a chain of entities that stand for each other. */
    private static final int MOST_NESTING_ENTITIES = 1_000;

    private static final Pattern ENTITY =
            Pattern.compile("<!ENTITY\\s++(?:%\\s++)?[^\\s<]++\\s++(\"[^\"]*+\"|'[^']*+')");

    /** The start of a reference, which may itself be spelled as a character's number. */
    private static final Pattern REFERENCE = Pattern.compile("%|&(?!#)|&#(0*3[78]|x0*2[56]);");

    /** The parser's places within the document bear this address, and those within an entity have none. */
    private static final String DOCUMENT = "urn:lorax:document";

    private static final String LITERAL = "\\s+(?:\"[^\"]*\"|'[^']*')";

    /** The groups are the XML declaration and the address of a DTD. */
    private static final Pattern PROLOG =
            Pattern.compile("(?s)\\s*+(<\\?xml\\s.*?\\?>)?+(?:\\s++|<\\?.*?\\?>|<!--.*?-->)*+"
                    + "(?:<!DOCTYPE\\s+[^\\s\\[>]++(\\s+(?:SYSTEM|PUBLIC" + LITERAL + ")" + LITERAL + ")?+)?+");

    private final String text;
    private boolean inDoctype;

    XmlInput(Source source) {
        String document = source.text();
        Matcher prolog = PROLOG.matcher(document);
        inDoctype = prolog.lookingAt() && prolog.group().contains("<!DOCTYPE");
        if (inDoctype) {
            checkNesting(source);
        }
        // The parser refuses a declaration after blank lines, and drops the prefixes of XML 1.1.
        if (prolog.start(1) > 0 || (prolog.start(1) == 0 && prolog.group(1).contains("1.1"))) {
            document = blanked(document, prolog.start(1), prolog.end(1));
        }
        // While a document names a DTD, the parser silently drops the entities that it does not know.
        text = blanked(document, prolog.start(2), prolog.end(2));
    }

    /** Counts before the parser starts, since it expands entities within the DOCTYPE too. */
    private static void checkNesting(Source source) {
        Matcher entity = ENTITY.matcher(source.text());
        for (int count = 0; entity.find(); ) {
            if (REFERENCE.matcher(entity.group(1)).find() && ++count > MOST_NESTING_ENTITIES) {
                throw source.error(entity.start(), "more than the limit of 1,000 entities refer to other entities");
            }
        }
    }

    /** Keeps every line and column where it was. */
    private static String blanked(String text, int from, int to) {
        return from < 0
                ? text
                : text.substring(0, from) + text.substring(from, to).replaceAll("[^\r\n]", " ") + text.substring(to);
    }

    /** Tells that the parser has got past the DOCTYPE, if there is one. */
    void leaveDoctype() {
        inDoctype = false;
    }

    XMLStreamReader open() throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        factory.setProperty("http://java.sun.com/xml/stream/properties/ignore-external-dtd", true);
        factory.setXMLResolver((publicId, address, base, namespace) -> resolve(address));
        limit(factory, "entityExpansionLimit", MOST_EXPANSIONS + text.length());
        limit(factory, "totalEntitySizeLimit", MOST_EXPANDED_CHARACTERS + text.length());
        limit(factory, "elementAttributeLimit", MOST_ATTRIBUTES);
        for (String lifted : new String[] {
            "maxElementDepth",
            "maxXMLNameLimit",
            "maxGeneralEntitySizeLimit",
            "maxParameterEntitySizeLimit",
            "entityReplacementLimit"
        }) {
            limit(factory, lifted, Integer.MAX_VALUE);
        }
        return factory.createXMLStreamReader(DOCUMENT, reader());
    }

    private static void limit(XMLInputFactory factory, String name, int value) {
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + name, Integer.toString(value));
    }

    /** Declarations that are elsewhere may never be needed, but content that is elsewhere would be missing. */
    private InputStream resolve(String address) throws XMLStreamException {
        if (inDoctype) {
            return InputStream.nullInputStream();
        }
        throw new XMLStreamException(
                "this entity stands for " + Excerpt.of(address) + ", and external entities are never fetched");
    }

    /** JDK 17 prints a stack trace if the text ends within a DOCTYPE, so it must not see that end. */
    private Reader reader() {
        // The padding is for the parser's looking ahead.
        return new StringReader(inDoctype ? text + " ".repeat(16) : text) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                if (count < 0 && inDoctype) {
                    throw new IOException("the document ends within its DOCTYPE");
                }
                return count;
            }
        };
    }

    /** Words the parser's complaint, without the place that it starts with. */
    static String cause(XMLStreamException failure) {
        String message = String.valueOf(failure.getMessage()).replaceFirst("(?s)^ParseError at .*?Message: ", "");
        if (message.startsWith("JAXP00010002")) {
            return "this element has more than the limit of 10,000 attributes";
        } else if (message.startsWith("JAXP0001")) {
            return "the entities expand past the limit: 100,000 expansions or 10,000,000 characters more than"
                    + " the document's length";
        }
        return message.strip();
    }
}
