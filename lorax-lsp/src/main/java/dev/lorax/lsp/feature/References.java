package dev.lorax.lsp.feature;

import dev.lorax.lsp.analysis.Analyzer;
import dev.lorax.lsp.analysis.CheckedFile;
import dev.lorax.lsp.project.Links;
import dev.lorax.lsp.project.LoraxFiles;
import dev.lorax.lsp.project.Root;
import dev.lorax.lsp.text.MaskedText;
import dev.lorax.lsp.text.Texts;
import dev.lorax.transpiler.index.Index.Occurrence;
import dev.lorax.transpiler.index.Symbol;
import dev.lorax.transpiler.source.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The places in a project's Lorax files that name a symbol. Only files that hold its name are checked. */
public final class References {
    /** The files that may name it. */
    final List<CheckedFile> files;

    private final Symbol symbol;

    public References(Analyzer analyzer, CheckedFile start, Symbol symbol) {
        this(analyzer, start, symbol, symbol.name());
    }

    /** Also checks the files that hold another name, which the symbol could take over if it were called so. */
    References(Analyzer analyzer, CheckedFile start, Symbol symbol, String otherName) {
        this.symbol = symbol;
        this.files =
                isLocal(symbol) ? List.of(start) : analyzer.checkAll(mentioning(analyzer, start, symbol, otherName));
    }

    static boolean isLocal(Symbol symbol) {
        return symbol.kind() == Symbol.Kind.LOCAL || symbol.kind() == Symbol.Kind.TYPE_PARAMETER;
    }

    /** Each file once, however many paths lead to it. */
    private static Collection<Path> mentioning(Analyzer analyzer, CheckedFile start, Symbol symbol, String otherName) {
        List<Path> paths = new ArrayList<>(List.of(start.path()));
        if (symbol.home() instanceof Symbol.InLorax home && Texts.isSource(home.file())) {
            paths.add(Path.of(home.file().path()));
        }
        Texts texts = analyzer.texts();
        for (Root root : analyzer.rootsAround(start.path())) {
            for (SourceFile file : texts.readAll(texts.walk(root.folder(), root::holds), root)) {
                Path path = Path.of(file.path());
                if (LoraxFiles.isLorax(path)
                        && (file.text().contains(symbol.name()) || MaskedText.hasWord(file.text(), otherName))) {
                    paths.add(path);
                }
            }
        }
        Map<Path, Path> byRealPath = new TreeMap<>();
        paths.forEach(path -> byRealPath.putIfAbsent(Links.real(path), path));
        return byRealPath.values();
    }

    public List<Occurrence> all() {
        return files.stream().flatMap(file -> in(file, symbol).stream()).toList();
    }

    public static List<Occurrence> in(CheckedFile file, Symbol symbol) {
        Object wanted = identity(symbol);
        return file.occurrences().stream()
                .filter(found -> file.file().text(found.span()).equals(symbol.name())
                        && identity(found.symbol()).equals(wanted))
                .toList();
    }

    public static boolean declares(Occurrence occurrence) {
        return occurrence.symbol().home() instanceof Symbol.InLorax home
                && home.file() == occurrence.file()
                && home.name().equals(occurrence.span());
    }

    /** What stays the same about a symbol from one analysis to the next. Overloads are one, as are a class and its constructors. */
    static Object identity(Symbol symbol) {
        if (symbol.home() instanceof Symbol.InLorax home) {
            String path = home.file().path();
            return List.of(Texts.isSource(home.file()) ? Links.real(Path.of(path)) : path, home.name());
        } else if (symbol.home() instanceof Symbol.InJava home) {
            return List.of(home.packageName(), home.nestedName(), symbol.name());
        }
        return symbol.name();
    }
}
