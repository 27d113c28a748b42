package dev.lorax.formats;

import dev.lorax.runtime.Tree;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an outline whose levels are told by indentation, and in Markdown by headings too. */
final class OutlineIndentReader {
    /** The groups are a heading's marks and a bullet. */
    private static final Pattern MARKER = Pattern.compile("(?:(#{1,6})|([-*+•◦▪]|\\d{1,9}[.)]))[ \t\u00A0]+");

    /** Headings stand left of all text. In one column, a list belongs to the plain line above it. */
    private static final int HEADING_COLUMN = -1;

    private static final int PLAIN = 0;
    private static final int BULLETED = 1;

    private final Lines lines;
    private final boolean isMarkdown;
    private final OutlineBuilder builder = new OutlineBuilder();
    private String indentation = "";

    /** Where the last item's text starts, if it has a bullet. */
    private int textColumn = Integer.MAX_VALUE;

    OutlineIndentReader(Source source) {
        lines = new Lines(source);
        isMarkdown = isMarkdown(source);
    }

    /** A few lines that start with a dash do not make a list. */
    private static boolean isMarkdown(Source source) {
        int votes = 0;
        Matcher marker = MARKER.matcher("");
        for (Lines lines = new Lines(source); lines.advance(); ) {
            String line = lines.line();
            if (!line.isEmpty()) {
                marker.reset(line).region(Lines.skipBlanks(line, 0), line.length());
                votes += marker.lookingAt() ? 1 : -1;
            }
        }
        return votes >= 0;
    }

    List<Tree<String>> trees() {
        boolean afterGap = false;
        while (lines.advance()) {
            String line = lines.line();
            if (!line.isEmpty() && !(afterGap && OutlineDrawingReader.isSummary(line) && lines.isLast())) {
                item(line, Lines.skipBlanks(line, 0));
            }
            afterGap = line.isEmpty();
        }
        return builder.trees();
    }

    private void item(String line, int indent) {
        Matcher marker = isMarkdown ? MARKER.matcher(line).region(indent, line.length()) : null;
        if (marker == null || !marker.lookingAt()) {
            if (indent >= textColumn) {
                builder.extend(0, line.substring(indent));
            } else {
                add(line, indent, indent, PLAIN);
            }
        } else if (marker.group(1) != null && indent == 0) {
            builder.add(
                    line.substring(marker.end()),
                    HEADING_COLUMN,
                    marker.group(1).length());
            indentation = "";
            textColumn = Integer.MAX_VALUE;
        } else {
            add(line, indent, marker.end(), BULLETED);
        }
    }

    private void add(String line, int indent, int textStart, int rank) {
        String own = line.substring(0, indent).replace('\u00A0', ' ');
        if (!own.startsWith(indentation) && !indentation.startsWith(own)) {
            throw lines.error(
                    0, "this line and the one before mix tabs and spaces differently, so its level is unclear");
        }
        if (!builder.add(line.substring(textStart), indent, rank)) {
            throw lines.error(
                    indent, "this line is indented less than the one before, but lines up with no level above");
        }
        indentation = own;
        textColumn = rank == BULLETED ? textStart : Integer.MAX_VALUE;
    }
}
