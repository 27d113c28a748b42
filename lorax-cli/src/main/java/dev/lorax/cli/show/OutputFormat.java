package dev.lorax.cli.show;

import dev.lorax.formats.Clade;
import dev.lorax.formats.Csv;
import dev.lorax.formats.Json;
import dev.lorax.formats.Newick;
import dev.lorax.formats.Outline;
import dev.lorax.runtime.Pictures;
import dev.lorax.runtime.Tree;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What {@code --to} names. */
public enum OutputFormat {
    OUTLINE,
    JSON,
    NEWICK,
    CSV,
    LORAX,
    DOT,
    MERMAID,
    SVG,
    HTML,
    STATS;

    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\t\\n\\r]]");

    /** A picture says itself what is hidden. In data, such a remark would pass for a node. */
    public boolean isPicture() {
        return switch (this) {
            case OUTLINE, DOT, MERMAID, SVG, HTML -> true;
            case JSON, NEWICK, CSV, LORAX, STATS -> false;
        };
    }

    public String write(Grove<?> grove, int depth, String title) {
        List<Tree<String>> labels = isPicture() ? grove.abridged(depth, OutputFormat::label) : List.of();
        Function<String, String> asIs = Function.identity();
        return switch (this) {
            case OUTLINE -> Outline.format(labels);
            case DOT -> Pictures.dot(labels, asIs).toString();
            case MERMAID -> Pictures.mermaid(labels, asIs).toString();
            case SVG -> Pictures.svg(labels, asIs).toString();
            case HTML -> Pictures.html(labels, asIs, title).toString();
            case JSON -> Json.format(grove.cut(depth).map(Members::of).trees());
            case CSV -> Csv.format(grove.cut(depth).map(Members::of).trees());
            case NEWICK ->
                Newick.format(grove.cut(depth).map(OutputFormat::clade).trees());
            case LORAX ->
                grove.cut(depth).map(String::valueOf).trees().stream()
                        .map(tree -> tree + "\n")
                        .collect(Collectors.joining());
            case STATS -> grove.cut(depth).statistics();
        };
    }

    /** A file's text must not give orders to the terminal. */
    private static String label(Object value) {
        return CONTROL.matcher(value.toString()).replaceAll("\uFFFD");
    }

    private static Clade clade(Object value) {
        return value instanceof Clade clade ? clade : new Clade(value.toString());
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
