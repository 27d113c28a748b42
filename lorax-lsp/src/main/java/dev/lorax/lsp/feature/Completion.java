package dev.lorax.lsp.feature;

import dev.lorax.lsp.analysis.Analyzer;
import dev.lorax.lsp.analysis.SourceFinder;
import dev.lorax.lsp.project.LoraxFiles;
import dev.lorax.lsp.text.MaskedText;
import dev.lorax.lsp.text.Parsing;
import dev.lorax.lsp.text.Positions;
import dev.lorax.transpiler.index.Symbol;
import dev.lorax.transpiler.source.JavaNames;
import dev.lorax.transpiler.source.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Position;

/** What could stand at a cursor. The editor narrows it down by the letters typed. */
public final class Completion {
    private static final List<String> KEYWORDS =
            List.of("break continue else false for if import in mod null package private return true while".split(" "));

    /** The proposal dialect has no use for these. */
    private static final List<String> TYPED_KEYWORDS = List.of(
            ("bool char dict double enum final float func int list long new record static string tree tuple var void"
                            + " as case catch default do finally instanceof switch throw try when yield")
                    .split(" "));

    private final Analyzer analyzer;
    private final Path path;
    private final SourceFile file;
    private final MaskedText code;
    private final int offset;

    public Completion(Analyzer analyzer, Path path, Position position) {
        this.analyzer = analyzer;
        this.path = path;
        this.file = analyzer.read(path);
        this.code = new MaskedText(file.text());
        this.offset = Positions.offset(file, position);
    }

    public List<CompletionItem> items() {
        int start = code.wordStart(offset);
        if (!LoraxFiles.isLorax(path)
                || code.isProse(offset)
                || (start < offset && Character.isDigit(code.text.charAt(start)))) {
            return List.of();
        }
        boolean isMember = code.previous(start) == '.';
        List<Symbol> symbols = new ArrayList<>(candidates(isMember));
        String qualifier = isMember ? qualifier(code.previousEnd(start) - 1) : "";
        boolean wantsCase =
                !symbols.isEmpty() && symbols.stream().allMatch(symbol -> symbol.kind() == Symbol.Kind.CASE);
        boolean takesAnyName = !isMember && !wantsCase;
        if (takesAnyName) {
            symbols.addAll(loraxFiles(analyzer.sourceSetOf(path).own().packageAt(path)));
            symbols.addAll(compiledClasses("java.lang"));
            Parsing.of(file, analyzer.dialectOf(path)).imports().stream()
                    .filter(line -> line.isOnDemand() && !line.isStatic())
                    .forEach(line -> symbols.addAll(classesOf(line.path().text())));
        } else if (!qualifier.isEmpty() && symbols.stream().allMatch(symbol -> symbol.kind() == Symbol.Kind.FILE)) {
            // It has no members, so it may be a package.
            symbols.addAll(classesOf(qualifier));
        }

        // One item stands for all the overloads of a name, and for the library function that it hides.
        record Entry(String name, boolean isCallable) {}
        Map<Entry, CompletionItem> items = new LinkedHashMap<>();
        for (Symbol symbol : symbols) {
            if (!symbol.name().contains(Repairs.DUMMY)) {
                items.putIfAbsent(new Entry(symbol.name(), isCallable(symbol)), item(symbol));
            }
        }
        for (String keyword : takesAnyName ? keywords() : List.<String>of()) {
            items.putIfAbsent(new Entry(keyword, false), item(keyword, CompletionItemKind.Keyword, 'z'));
        }
        return List.copyOf(items.values());
    }

    private List<String> keywords() {
        return Parsing.isUntyped(file, analyzer.dialectOf(path))
                ? KEYWORDS
                : Stream.concat(KEYWORDS.stream(), TYPED_KEYWORDS.stream()).toList();
    }

    private List<Symbol> candidates(boolean isMember) {
        for (String text : Repairs.at(file.text(), code, offset)) {
            List<Symbol> found = candidates(text, offset);
            if (!found.isEmpty()) {
                return found;
            }
        }
        // Where nothing parses, as at the start of a declaration, the file's own names are the best guess.
        String probe = file.text() + "\n;\nvar " + Repairs.DUMMY + " = " + Repairs.DUMMY + "_;";
        return isMember ? List.of() : candidates(probe, probe.length() - 1);
    }

    private List<Symbol> candidates(String text, int cursor) {
        return analyzer.trying(Map.of(path, text)).checkAt(path, cursor).candidates();
    }

    private List<Symbol> classesOf(String packageName) {
        return Stream.concat(loraxFiles(packageName).stream(), compiledClasses(packageName).stream())
                .toList();
    }

    /** The checker knows only the classes that are already in use. */
    private List<Symbol> loraxFiles(String packageName) {
        return symbols(
                Symbol.Kind.FILE,
                packageName,
                new SourceFinder(analyzer.texts(), analyzer.sourceSetOf(path)).classNames(packageName));
    }

    private List<Symbol> compiledClasses(String packageName) {
        return symbols(
                Symbol.Kind.JAVA_CLASS,
                packageName,
                CompiledClasses.in(packageName, analyzer.sourceSetOf(path).classPath()));
    }

    private static List<Symbol> symbols(Symbol.Kind kind, String packageName, List<String> names) {
        return names.stream()
                .map(name -> new Symbol(kind, name, JavaNames.qualified(packageName, name), null))
                .toList();
    }

    /** The dotted name before a dot; empty if there is none. */
    private String qualifier(int dot) {
        int start = code.wordStart(dot);
        while (start > 0 && code.text.charAt(start - 1) == '.') {
            start = code.wordStart(start - 1);
        }
        return code.text.substring(start, dot);
    }

    private static boolean isCallable(Symbol symbol) {
        return kind(symbol) == CompletionItemKind.Function || kind(symbol) == CompletionItemKind.Method;
    }

    /** Kinds are declared from the nearest to the farthest, which is the order to show them in. */
    @SuppressWarnings("EnumOrdinal")
    private static CompletionItem item(Symbol symbol) {
        CompletionItem item =
                item(symbol.name(), kind(symbol), (char) ('a' + symbol.kind().ordinal()));
        item.setDetail(symbol.detail());
        if (symbol.kind() == Symbol.Kind.LIBRARY_FUNCTION) {
            item.setDocumentation(LibraryPage.describe(symbol.detail()));
        }
        return item;
    }

    private static CompletionItem item(String label, CompletionItemKind kind, char rank) {
        CompletionItem item = new CompletionItem(label);
        item.setKind(kind);
        item.setSortText(rank + label);
        return item;
    }

    private static CompletionItemKind kind(Symbol symbol) {
        return switch (symbol.kind()) {
            case LOCAL, GLOBAL -> CompletionItemKind.Variable;
            case FUNCTION, LIBRARY_FUNCTION -> CompletionItemKind.Function;
            case RECORD -> CompletionItemKind.Struct;
            case ENUM -> CompletionItemKind.Enum;
            case CASE -> CompletionItemKind.EnumMember;
            case FIELD, JAVA_FIELD -> CompletionItemKind.Field;
            case TYPE_PARAMETER -> CompletionItemKind.TypeParameter;
            case FILE -> CompletionItemKind.Module;
            case JAVA_CLASS -> CompletionItemKind.Class;
            case JAVA_METHOD -> CompletionItemKind.Method;
        };
    }
}
