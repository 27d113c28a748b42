package dev.lorax.formats;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The names of a table's columns, and which of them could play each part. A list of several columns is an ambiguity,
 * and an empty one means that there is none.
 */
final class TableHeader {
    /** The column in which a value without fields is written. */
    static final String VALUE = "value";

    private static final String KEY = "(ids?|keys?|code|no|nr|num|number|uid|uuid|guid)";
    private static final String MANAGER = "(manager|mgr|supervisor|boss|superior|reports ?to)";
    private static final String SUBJECT = "(node|child|item|employee|emp|staff|person|member|worker|user)";

    // The usual names as Names.words spells them, the likeliest first.
    private static final List<Pattern> PARENTS = patterns(
            "parent node id",
            "parent ?" + KEY + "|" + KEY + " ?parent|ppid",
            "parents?",
            "parent .+ " + KEY,
            "(.+ )?" + MANAGER + " ?(.+ )?" + KEY + "|" + KEY + " ?" + MANAGER,
            "(line |direct )?" + MANAGER + "|pid",
            "parent .+|.+ parent( " + KEY + ")?|" + MANAGER + " (name|e ?mail)");
    private static final List<Pattern> IDS = patterns(
            "ids?",
            SUBJECT + " ?" + KEY + "|" + KEY + " ?" + SUBJECT + "|pid",
            KEY,
            "child|node",
            ".+ ids?|id .+",
            ".+ " + KEY);
    private static final List<Pattern> LABELS = patterns(
            "labels?",
            "names?",
            "(full|display) ?name|" + SUBJECT + " ?name",
            SUBJECT,
            ".+ (name|label)",
            "title|text");
    private static final List<Pattern> PATHS =
            patterns("paths?", "(full|file) ?path|path ?(name|string)", ".+ path|hierarchy|breadcrumbs?|lineage");
    private static final Pattern PARENT_WORD = Pattern.compile("parents?|" + MANAGER);

    /** The patterns backtrack, so they are kept from long texts. */
    private static final int LONGEST_USUAL = 100;

    private final List<String> names;
    private final List<String> words;

    TableHeader(List<String> names) {
        this.names = names;
        this.words = names.stream()
                .map(name -> name.length() > LONGEST_USUAL ? "" : Names.words(name))
                .toList();
    }

    private static List<Pattern> patterns(String... tiers) {
        return Stream.of(tiers).map(Pattern::compile).toList();
    }

    List<String> names() {
        return names;
    }

    /** The columns of exactly this name, or else those of this name in another spelling. */
    List<Integer> named(String name) {
        List<Integer> exact = where(i -> names.get(i).equals(name));
        String key = Names.key(name);
        return exact.isEmpty() ? where(i -> Names.key(names.get(i)).equals(key)) : exact;
    }

    List<Integer> parents(String given) {
        return given.isEmpty() ? usual(PARENTS, i -> true) : named(given);
    }

    /** Beside "parent_tax_id" the ids are in "tax_id", and where no column is called an id they are the labels. */
    List<Integer> ids(String given, int parent) {
        if (!given.isEmpty()) {
            return named(given);
        }
        String idName = parent < 0
                ? ""
                : PARENT_WORD.matcher(words.get(parent)).replaceAll("").replace(" ", "");
        List<Integer> ids = where(
                i -> i != parent && !idName.isEmpty() && Names.key(names.get(i)).equals(idName));
        ids = ids.isEmpty() ? usual(IDS, i -> i != parent && isOwn(i)) : ids;
        return ids.isEmpty() && parent >= 0 ? labels("") : ids;
    }

    List<Integer> labels(String given) {
        return given.isEmpty() ? usual(LABELS, this::isOwn) : named(given);
    }

    /** The column of labels where none is given, or -1. The function gives a column's cells. */
    int usualLabel(IntFunction<Stream<String>> cells) {
        List<Integer> labels = labels("");
        if (!labels.isEmpty()) {
            return cells.apply(labels.get(0)).allMatch(String::isEmpty) ? -1 : labels.get(0);
        }
        // Beside ids that are names, a value is a size. Beside mere numbers it is all there is to show.
        boolean isPlain = words.equals(List.of("id", "parent", VALUE));
        return isPlain && cells.apply(0).allMatch(Decimals::isPlain) ? 2 : -1;
    }

    List<Integer> paths(String given) {
        return given.isEmpty() ? usual(PATHS, this::isOwn) : named(given);
    }

    /** Beside a column such as "child" a row is an edge, so the top needs none. */
    boolean isChild(int column) {
        return words.get(column).startsWith("child");
    }

    /** Whether a column tells of its row, as "Manager Name" does not. */
    private boolean isOwn(int column) {
        return !PARENT_WORD.matcher(words.get(column)).lookingAt();
    }

    private List<Integer> usual(List<Pattern> tiers, IntPredicate isEligible) {
        return tiers.stream()
                .map(tier -> where(i -> tier.matcher(words.get(i)).matches() && isEligible.test(i)))
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private List<Integer> where(IntPredicate test) {
        return IntStream.range(0, names.size()).filter(test).boxed().toList();
    }

    /** Whether this can be the header of a table whose rows name their parents. */
    boolean hasLinks(Csv.Columns given) {
        List<Integer> parents = parents(given.parent());
        return given.path().isEmpty()
                && given.separator().isEmpty()
                && !parents.isEmpty()
                && ids(given.id(), parents.get(0)).stream().anyMatch(id -> !id.equals(parents.get(0)));
    }

    /** Whether this can be the header of a table of paths. */
    boolean hasPaths(Csv.Columns given) {
        return given.id().isEmpty()
                && given.parent().isEmpty()
                && !paths(given.path()).isEmpty();
    }

    /** A column such as "Manager" may hold names although there are ids. Gives the column that the parents are in. */
    int idOrLabel(int id, int parent, List<TableRow> rows) {
        List<Integer> labels = labels("");
        if (labels.size() != 1 || labels.get(0) == id) {
            return id;
        }
        int label = labels.get(0);
        String sample = rows.stream()
                .map(row -> row.cell(parent))
                .filter(cell -> !IdLinks.marksTop(cell))
                .findFirst()
                .orElse("");
        boolean isName = !sample.isEmpty()
                && !Decimals.isPlain(sample)
                && rows.stream().noneMatch(row -> row.cell(id).strip().equals(sample.strip()))
                && rows.stream().anyMatch(row -> row.cell(label).equals(sample));
        return isName ? label : id;
    }
}
