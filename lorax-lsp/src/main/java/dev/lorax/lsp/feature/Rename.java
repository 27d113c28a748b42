package dev.lorax.lsp.feature;

import dev.lorax.lsp.analysis.Analyzer;
import dev.lorax.lsp.analysis.CheckedFile;
import dev.lorax.lsp.project.Certainty;
import dev.lorax.lsp.project.LoraxFiles;
import dev.lorax.lsp.text.MaskedText;
import dev.lorax.lsp.text.Parsing;
import dev.lorax.lsp.text.Positions;
import dev.lorax.lsp.text.Refusal;
import dev.lorax.lsp.text.Texts;
import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.diagnostic.Edit;
import dev.lorax.transpiler.front.lorax.syntax.parser.Parser;
import dev.lorax.transpiler.index.Index.Occurrence;
import dev.lorax.transpiler.index.Symbol;
import dev.lorax.transpiler.source.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** Renames a symbol, but only if a trial shows that every name then still means what it meant. */
public record Rename(Analyzer analyzer, CheckedFile start, Symbol symbol, String newName) {
    /** Gives the symbol's home. */
    public static Symbol.InLorax requireRenamable(Symbol symbol) {
        String name = "`" + symbol.name() + "`";
        if (symbol.home() instanceof Symbol.InJava) {
            throw new Refusal(name + " is declared in Java; rename it there");
        } else if (!(symbol.home() instanceof Symbol.InLorax home) || !Texts.isSource(home.file())) {
            throw new Refusal(name + " belongs to a library or to another language, so it cannot be renamed");
        } else if (symbol.kind() == Symbol.Kind.FILE) {
            throw new Refusal(
                    name + " takes its name from its file, " + home.file().fileName());
        } else if (isMain(symbol, symbol.name())) {
            throw new Refusal("`main` starts the program, so it cannot be renamed");
        } else {
            return home;
        }
    }

    private static boolean isMain(Symbol symbol, String name) {
        return symbol.kind() == Symbol.Kind.FUNCTION && name.equals("main");
    }

    public WorkspaceEdit edit() {
        Map<String, List<TextEdit>> edits = new TreeMap<>();
        for (Occurrence place : places()) {
            Location location = analyzer.texts().buffers().location(place.file(), place.span());
            edits.computeIfAbsent(location.getUri(), uri -> new ArrayList<>())
                    .add(new TextEdit(location.getRange(), newName));
        }
        return new WorkspaceEdit(edits);
    }

    /** The places at which to write the new name. */
    private List<Occurrence> places() {
        Symbol.InLorax home = requireRenamable(symbol);
        if (newName.equals(symbol.name())) {
            return List.of();
        }
        requireName(home);
        Certainty certainty = analyzer.projects().place(start.path()).certainty();
        if (!References.isLocal(symbol) && (certainty == Certainty.GUESSED || certainty == Certainty.AWAITED)) {
            throw new Refusal("Maven has not told which files belong to this project, so a use could be missed");
        }
        References references = new References(analyzer, start, symbol, newName);
        references.files.forEach(file -> requireUnderstood(file, home));
        JavaUses.first(analyzer, start, symbol, home).ifPresent(place -> {
            throw new Refusal("Java code may use `" + symbol.name() + "`, at " + place + ", and would not be changed");
        });

        Map<Path, String> trials = new HashMap<>();
        references.files.forEach(file -> trials.put(file.path(), rewrite(file.file(), References.in(file, symbol))));
        Map<Path, CheckedFile> renamed =
                analyzer
                        .trying(trials)
                        .checkAll(
                                references.files.stream().map(CheckedFile::path).toList())
                        .stream()
                        .collect(Collectors.toMap(CheckedFile::path, file -> file));
        List<CheckedFile> after = references.files.stream()
                .map(file -> Objects.requireNonNull(renamed.get(file.path())))
                .toList();
        new NameBindings(references.files).requireSame(new NameBindings(after), newName);
        return references.all();
    }

    private void requireName(Symbol.InLorax home) {
        if (!newName.matches("[\\p{L}_]" + MaskedText.NAME_PART + "*")) {
            throw new Refusal(
                    "`" + newName + "` is not a name: a name is a letter or `_`, then letters, digits or `_`");
        }
        String use = isUntyped(home.file()) ? "dialect proposal; f(" + newName + ") {}" : "int " + newName + ";";
        Parser.parse(new SourceFile(LoraxFiles.untitled(""), null, use), problem -> {
            throw new Refusal("`" + newName + "` is a reserved word");
        });
        if (isMain(symbol, newName)) {
            throw new Refusal("a function named `main` would start the program");
        }
    }

    private boolean isUntyped(SourceFile file) {
        return Parsing.isUntyped(file, analyzer.dialectOf(Path.of(file.path())));
    }

    /** An error can hide a use of the symbol, which would be left behind. So can a function that is not checked. */
    private void requireUnderstood(CheckedFile checked, Symbol.InLorax home) {
        SourceFile file = checked.file();
        List<Diagnostic> undecodable = analyzer.texts()
                .decodingErrors(checked.path(), checked.sourceSet().own());
        if (!undecodable.isEmpty()) {
            throw new Refusal(file.fileName() + ": " + undecodable.get(0).message());
        }
        Set<Integer> known = checked.occurrences().stream()
                .map(found -> found.span().start())
                .collect(Collectors.toSet());
        boolean isLocal = References.isLocal(symbol);
        for (int offset : new MaskedText(file.text()).find(symbol.name())) {
            if (known.contains(offset) || (isLocal && offset < home.name().start())) {
                continue;
            }
            String hidden = "what `" + symbol.name() + "` means at " + Positions.describe(file, offset);
            if (!checked.errors().isEmpty()) {
                throw new Refusal("an error hides " + hidden + "; mend that first");
            } else if (!isLocal && isUntyped(file)) {
                throw new Refusal(hidden + " is not known, since nothing calls that function");
            }
        }
    }

    private String rewrite(SourceFile file, List<Occurrence> places) {
        return Edit.apply(
                places.stream().map(place -> new Edit(place.span(), newName)).toList(), file.text());
    }
}
