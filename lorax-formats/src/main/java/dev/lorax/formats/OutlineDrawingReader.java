package dev.lorax.formats;

import dev.lorax.runtime.Tree;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an outline whose branches are drawn, as by {@code draw}, {@code tree}, npm or Maven. */
final class OutlineDrawingReader {
    private static final Pattern BOX_BRANCH = Pattern.compile("[ \t\u00A0│]*+([├└╰]─++(?:┬─*+)?)([ \u00A0]|$)?");

    /** With a single dash the space is needed, to tell a branch from text. */
    private static final Pattern ASCII_BRANCH =
            Pattern.compile("(?:[ \t\u00A0]|\\|(?!-))*+([|`+\\\\](?:---(?![-|:])|--?(?=[ \u00A0]|$)))([ \u00A0]|$)?");

    private static final Pattern SUMMARY = Pattern.compile("(.* used in )?\\d+ director(y|ies)(, \\d+ files?)?");
    private static final Pattern WINDOWS_HEADER = Pattern.compile("Folder PATH listing.*|Volume serial number is .*");

    private static final int TOP = 0;
    private static final int LEVEL_WIDTH = 4;

    private final Lines lines;
    private final Matcher branch;
    private final OutlineBuilder builder = new OutlineBuilder();

    /** The indentation of the whole drawing, once a top has shown it. */
    private int margin = -1;

    /** Where the last value starts, or {@link #TOP}. */
    private int column = TOP;

    private int emptyLines = 1;

    /** Windows draws branches only to folders, so a line without one is a file. */
    private boolean isWindows;

    OutlineDrawingReader(Source source) {
        lines = new Lines(source);
        branch = (draws(source, BOX_BRANCH) ? BOX_BRANCH : ASCII_BRANCH).matcher("");
    }

    static boolean matches(Source source) {
        return draws(source, BOX_BRANCH) || draws(source, ASCII_BRANCH);
    }

    /** The first branch of a drawing starts under its top, where a line of indented text would start further in. */
    private static boolean draws(Source source, Pattern style) {
        Matcher branch = style.matcher("");
        int margin = -1;
        for (Lines lines = new Lines(source); lines.advance(); ) {
            String line = lines.line();
            if (margin < 0 && !line.isEmpty()) {
                margin = Lines.skipBlanks(line, 0);
            }
            if (branch.reset(line).lookingAt()) {
                return branch.start(1) <= margin || branch.group(1).length() > 2 || line.contains("─");
            }
        }
        return false;
    }

    static boolean isSummary(String line) {
        return line.contains(" director") && SUMMARY.matcher(line.strip()).matches();
    }

    List<Tree<String>> trees() {
        while (lines.advance()) {
            String line = lines.line();
            int guides = guides(line);
            if (guides == line.length() && (column != TOP || line.isEmpty() || isWindows)) {
                emptyLines++;
            } else if (margin < 0 && WINDOWS_HEADER.matcher(line).matches()) {
                isWindows = true;
            } else if (emptyLines == 0 || !isSummary(line)) {
                item(line, guides);
                emptyLines = 0;
            }
        }
        return builder.trees();
    }

    private static int guides(String line) {
        int at = 0;
        while (at < line.length() && (Lines.isBlank(line.charAt(at)) || "│|".indexOf(line.charAt(at)) >= 0)) {
            at++;
        }
        return at;
    }

    private void item(String line, int guides) {
        int indent = Lines.skipBlanks(line, 0);
        if (margin < 0) {
            margin = indent;
        }
        if (branch.reset(line).lookingAt()) {
            if (column != TOP && branch.start(1) >= column + LEVEL_WIDTH) {
                throw lines.error(branch.start(1), "this branch skips a level");
            }
            isWindows |= branch.group(2) == null && branch.group(1).length() == LEVEL_WIDTH;
            add(line, branch.end(), branch.end(1) + (branch.group(2) == null ? 0 : 1));
        } else if (isWindows && guides > margin) {
            add(line, guides, guides);
        } else if (column != TOP && guides >= column) {
            builder.extend(emptyLines, line.substring(column));
        } else if (column == TOP && emptyLines == 0) {
            builder.extend(0, line.substring(Math.min(indent, margin)));
        } else if (column == TOP || guides <= margin) {
            builder.add(line.substring(indent), TOP, 0);
            column = TOP;
        } else {
            throw lines.error(guides, "this line has no branch, and does not stand under the value before it");
        }
    }

    private void add(String line, int valueStart, int valueColumn) {
        column = valueColumn;
        if (!builder.add(line.substring(valueStart), column, 0)) {
            throw lines.error(valueStart, "this branch lines up with no level above");
        }
    }
}
