package dev.lorax.cli.show;

import dev.lorax.formats.Csv;
import dev.lorax.formats.Json;
import dev.lorax.formats.Listing;
import dev.lorax.formats.Newick;
import dev.lorax.formats.Outline;
import dev.lorax.formats.Source;
import dev.lorax.formats.Xml;
import dev.lorax.runtime.Tree;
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
            default -> Clues.format(source.text(), columns);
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

    public Grove<?> read(Source source, Csv.Columns columns) {
        return switch (this) {
            case NEWICK -> new Grove<>(Newick.readAll(source));
            case JSON -> json(Json.readAll(source), columns.label());
            case XML -> new Grove<>(List.of(Xml.read(source)));
            case CSV, TSV -> new Grove<>(Csv.readAll(source, columns));
            case OUTLINE -> new Grove<>(Outline.readAll(source));
            case PATHS ->
                new Grove<>(
                        columns.separator().isEmpty()
                                ? Listing.readAll(source)
                                : Listing.readAll(source, columns.separator()));
        };
    }

    private static Grove<?> json(List<Tree<Json.Value>> documents, String label) {
        if (!documents.stream().allMatch(Json::isHierarchy)) {
            return new Grove<>(documents);
        }
        Grove<Json.Item> items = new Grove<>(documents.stream()
                .flatMap(document -> Json.hierarchies(document).stream())
                .toList());
        return label.isEmpty()
                ? items
                : items.map(item -> item.get(label).isEmpty() ? item : new Json.Item(item.get(label), item.fields()));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
