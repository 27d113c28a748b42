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

    /** A file's text must not give orders to the terminal. The other pictures escape these themselves. */
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\t\\n\\r]]");

    /** A picture says itself what is hidden. In data, such a remark would pass for a node. */
    public boolean isPicture() {
        return switch (this) {
            case OUTLINE, DOT, MERMAID, SVG, HTML -> true;
            case JSON, NEWICK, CSV, LORAX, STATS -> false;
        };
    }

    public <T> String write(TreeFile<T> file, String title) {
        List<Tree<T>> trees = file.trees();
        return switch (this) {
            case OUTLINE -> CONTROL.matcher(Outline.format(trees)).replaceAll("\uFFFD");
            case DOT -> Pictures.dot(trees, String::valueOf).toString();
            case MERMAID -> Pictures.mermaid(trees, String::valueOf).toString();
            case SVG -> Pictures.svg(trees, String::valueOf).toString();
            case HTML -> Pictures.html(trees, String::valueOf, title).toString();
            case JSON -> Json.format(file.map(Fields::of).trees());
            case CSV -> Csv.format(file.map(Fields::of).trees());
            case NEWICK -> Newick.format(file.map(OutputFormat::clade).trees());
            case LORAX ->
                trees.stream().map(tree -> tree.map(String::valueOf) + "\n").collect(Collectors.joining());
            case STATS -> file.statistics();
        };
    }

    private static Clade clade(Object value) {
        return value instanceof Clade clade ? clade : new Clade(value.toString());
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
