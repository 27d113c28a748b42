package dev.lorax.lsp.feature;

import dev.lorax.lsp.text.Parsing;
import dev.lorax.lsp.text.Positions;
import dev.lorax.transpiler.Request;
import dev.lorax.transpiler.Transpiler;
import dev.lorax.transpiler.front.Language;
import dev.lorax.transpiler.front.lorax.syntax.Declaration;
import dev.lorax.transpiler.front.lorax.syntax.FileSyntax;
import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** A file's declarations. It takes nothing but the file to find them. */
public final class Outline {
    private Outline() {}

    public static List<DocumentSymbol> of(SourceFile file, Dialect dialect) {
        if (Language.of(file) == Language.LORAX) {
            return of(Parsing.of(file, dialect));
        }
        return Transpiler.analyze(Request.of(file), null).index().definitions().stream()
                .map(found -> symbol(
                        file,
                        new Name(file.text(found.name()), found.name()),
                        found.isFunction() ? SymbolKind.Function : SymbolKind.Variable,
                        found.whole()))
                .toList();
    }

    private static List<DocumentSymbol> of(FileSyntax syntax) {
        SourceFile file = syntax.source();
        List<DocumentSymbol> symbols = new ArrayList<>();
        for (Declaration declaration : syntax.declarations()) {
            if (declaration instanceof Declaration.Function function) {
                symbols.add(function(file, function.name(), function.body().span(), function.span()));
            } else if (declaration instanceof Declaration.Template template) {
                symbols.add(function(file, template.name(), template.body().span(), template.span()));
            } else if (declaration instanceof Declaration.RecordType recordType) {
                symbols.add(withFields(file, recordType, SymbolKind.Struct));
            } else if (declaration instanceof Declaration.EnumType enumType) {
                DocumentSymbol symbol = symbol(file, enumType.name(), SymbolKind.Enum, enumType.span());
                symbol.setChildren(enumType.cases().stream()
                        .map(each -> withFields(file, each, SymbolKind.EnumMember))
                        .toList());
                symbols.add(symbol);
            } else if (declaration instanceof Declaration.Variables group) {
                group.declarators()
                        .forEach(each -> symbols.add(symbol(
                                file,
                                each.name(),
                                each.isFinal() ? SymbolKind.Constant : SymbolKind.Variable,
                                each.span())));
            }
        }
        return symbols;
    }

    /** Nested if the editor takes that, and else flat. */
    public static List<Either<SymbolInformation, DocumentSymbol>> forEditor(
            List<DocumentSymbol> outline, String uri, Abilities abilities) {
        Stream<DocumentSymbol> symbols = withKnownKinds(outline, abilities).stream();
        return abilities.nestsSymbols()
                ? symbols.map(Either::<SymbolInformation, DocumentSymbol>forRight)
                        .toList()
                : symbols.flatMap(symbol -> flatten(symbol, uri, null))
                        .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
                        .toList();
    }

    static List<DocumentSymbol> withKnownKinds(List<DocumentSymbol> symbols, Abilities abilities) {
        for (DocumentSymbol symbol : symbols) {
            symbol.setKind(abilities.known(symbol.getKind()));
            withKnownKinds(Objects.requireNonNullElse(symbol.getChildren(), List.of()), abilities);
        }
        return symbols;
    }

    /** A symbol and its children, for an editor that takes only a list. */
    @SuppressWarnings("deprecation") // Some editors still need it.
    static Stream<SymbolInformation> flatten(DocumentSymbol symbol, String uri, @Nullable String container) {
        SymbolInformation own = new SymbolInformation(
                symbol.getName(), symbol.getKind(), new Location(uri, symbol.getRange()), container);
        Stream<DocumentSymbol> children =
                Stream.ofNullable(symbol.getChildren()).flatMap(List::stream);
        return Stream.concat(Stream.of(own), children.flatMap(child -> flatten(child, uri, symbol.getName())));
    }

    private static DocumentSymbol function(SourceFile file, Name name, Span body, Span whole) {
        DocumentSymbol symbol = symbol(file, name, SymbolKind.Function, whole);
        Span parameters = new Span(name.span().end(), body.start());
        symbol.setDetail(file.text(parameters).strip().replaceAll("\\s+", " "));
        return symbol;
    }

    private static DocumentSymbol withFields(SourceFile file, Declaration.RecordType declared, SymbolKind kind) {
        DocumentSymbol symbol = symbol(file, declared.name(), kind, declared.span());
        symbol.setChildren(declared.fields().stream()
                .map(field -> symbol(file, field.name(), SymbolKind.Field, field.span()))
                .toList());
        return symbol;
    }

    private static DocumentSymbol symbol(SourceFile file, Name name, SymbolKind kind, Span whole) {
        return new DocumentSymbol(name.text(), kind, Positions.range(file, whole), Positions.range(file, name.span()));
    }
}
