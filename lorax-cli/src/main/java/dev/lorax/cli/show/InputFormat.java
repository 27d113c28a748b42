package dev.lorax.cli.show;

import dev.lorax.formats.Csv;
import dev.lorax.formats.Json;
import dev.lorax.formats.Listing;
import dev.lorax.formats.Newick;
import dev.lorax.formats.Outline;
import dev.lorax.formats.Source;
import dev.lorax.formats.Xml;
import dev.lorax.runtime.LoraxException;
import dev.lorax.runtime.Tree;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** What {@code --from} names. */
public enum InputFormat {
    NEWICK,
    JSON,
    XML,
    CSV,
    TSV,
    OUTLINE,
    PATHS;

    public static InputFormat guess(Source source, Csv.Columns columns) {
        String name = source.name().toLowerCase(Locale.ROOT);
        return switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "nwk", "newick", "nhx", "nex", "nexus" -> NEWICK;
            case "json", "jsonl", "ndjson" -> JSON;
            case "xml" -> XML;
            case "csv", "tsv" -> CSV;
            case "md" -> OUTLINE;
            default -> FormatSniffer.format(source.text(), columns);
        };
    }

    /** Whether the format has a use for all the columns that are named. */
    public boolean takes(Csv.Columns columns) {
        return switch (this) {
            case CSV, TSV -> true;
            case JSON -> columns.withLabel("").equals(Csv.Columns.USUAL);
            case PATHS -> columns.equals(Csv.Columns.paths("", columns.separator()));
            case NEWICK, XML, OUTLINE -> columns.equals(Csv.Columns.USUAL);
        };
    }

    public TreeFile<?> read(Source source, Csv.Columns columns) {
        return switch (this) {
            case NEWICK -> new TreeFile<>(Newick.readAll(source));
            case JSON -> json(source, columns.label());
            case XML -> new TreeFile<>(List.of(Xml.read(source)));
            case CSV, TSV -> new TreeFile<>(Csv.readAll(source, columns));
            case OUTLINE -> new TreeFile<>(Outline.readAll(source));
            case PATHS ->
                new TreeFile<>(
                        columns.separator().isEmpty()
                                ? Listing.readAll(source)
                                : Listing.readAll(source, columns.separator()));
        };
    }

    private static TreeFile<?> json(Source source, String label) {
        List<Tree<Json.Value>> documents = Json.readAll(source);
        if (!documents.stream().allMatch(Json::isHierarchy)) {
            if (!label.isEmpty()) {
                throw new LoraxException(
                        source.name() + ": --label needs a hierarchy, and this has no `children` array");
            }
            return new TreeFile<>(documents);
        }
        TreeFile<Json.Item> items = new TreeFile<>(documents.stream()
                .flatMap(document -> Json.hierarchies(document).stream())
                .toList());
        if (label.isEmpty()) {
            return items;
        }
        boolean isFound = items.trees().stream()
                .flatMap(tree -> tree.preorder().stream())
                .anyMatch(node -> !field(node.get(), label).isEmpty());
        if (!isFound) {
            throw new LoraxException(source.name() + ": no object has a field `" + label + "` to show");
        }
        return items.map(
                item -> field(item, label).isEmpty() ? item : new Json.Item(field(item, label), item.fields()));
    }

    /** As with a column, the exact key wins, and else any case will do. */
    private static String field(Json.Item item, String key) {
        return item.fields().stream()
                .map(Tree::get)
                .filter(value -> value.key().equalsIgnoreCase(key))
                .min(Comparator.comparing(value -> !value.key().equals(key)))
                .map(Json.Value::text)
                .orElse("");
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
