package dev.lorax.lsp.feature;

import dev.lorax.lsp.analysis.Analyzer;
import dev.lorax.lsp.analysis.CheckedFile;
import dev.lorax.lsp.text.MaskedText;
import dev.lorax.lsp.text.Positions;
import dev.lorax.transpiler.index.Index.Occurrence;
import dev.lorax.transpiler.index.Symbol;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.jspecify.annotations.Nullable;

/** The signatures of the call that a cursor is in. */
public final class Signatures {
    private Signatures() {}

    public static @Nullable SignatureHelp at(Analyzer analyzer, Path path, Position position) {
        SourceFile file = analyzer.read(path);
        MaskedText code = new MaskedText(file.text());
        int offset = Positions.offset(file, position);
        List<MaskedText.Bracket> parentheses = code.openAt(offset).stream()
                .filter(bracket -> bracket.sign() == '(')
                .toList();
        if (parentheses.isEmpty()) {
            return null;
        }
        SignatureHelp help = find(analyzer.check(path), code, parentheses);
        if (help != null) {
            return help;
        }
        String repaired = Repairs.at(file.text(), code, offset).get(0);
        return find(analyzer.trying(Map.of(path, repaired)).check(path), code, parentheses);
    }

    /** For an editor that takes a parameter's text, and not its place in the signature. */
    public static void spellOutLabels(SignatureHelp help) {
        for (SignatureInformation signature : help.getSignatures()) {
            for (ParameterInformation parameter : signature.getParameters()) {
                Tuple.Two<Integer, Integer> place = parameter.getLabel().getRight();
                parameter.setLabel(signature.getLabel().substring(place.getFirst(), place.getSecond()));
            }
        }
    }

    private static @Nullable SignatureHelp find(
            CheckedFile checked, MaskedText code, List<MaskedText.Bracket> parentheses) {
        for (MaskedText.Bracket parenthesis : parentheses) {
            int end = code.previousEnd(parenthesis.offset());
            for (Occurrence callee : checked.occurrences()) {
                if (callee.span().end() == end && isCallable(callee.symbol()) && !References.declares(callee)) {
                    return help(checked, callee, parenthesis.commas());
                }
            }
        }
        return null;
    }

    private static boolean isCallable(Symbol symbol) {
        return symbol.detail().endsWith(")") || symbol.detail().matches("(final )?func<.*");
    }

    private static SignatureHelp help(CheckedFile checked, Occurrence callee, int argument) {
        List<SignatureInformation> signatures = callee.overloads().stream()
                .map(overload -> signature(overload, argument))
                .toList();
        // While the call is being typed, the overload that fits it so far may be too short.
        int chosen = callee.overloads().indexOf(callee.symbol());
        int active = IntStream.concat(IntStream.of(chosen), IntStream.range(0, signatures.size()))
                .filter(i -> signatures.get(i).getActiveParameter()
                        < Math.max(1, signatures.get(i).getParameters().size()))
                .findFirst()
                .orElse(chosen);
        String documentation = Documentation.of(callee.overloads().get(active), checked.sourceSet());
        if (!documentation.isEmpty()) {
            signatures.get(active).setDocumentation(documentation);
        }
        return new SignatureHelp(signatures, active, signatures.get(active).getActiveParameter());
    }

    private static SignatureInformation signature(Symbol symbol, int argument) {
        String head = symbol.detail();
        List<ParameterInformation> parameters = new ArrayList<>();
        for (Span span : parameters(head)) {
            ParameterInformation parameter = new ParameterInformation();
            parameter.setLabel(Tuple.two(span.start(), span.end()));
            parameters.add(parameter);
        }
        SignatureInformation signature = new SignatureInformation(head);
        signature.setParameters(parameters);
        signature.setActiveParameter(head.contains("...") ? Math.min(argument, parameters.size() - 1) : argument);
        return signature;
    }

    /** The parts of the last list in parentheses, which a degree in the result's type comes before. */
    private static Deque<Span> parameters(String head) {
        Deque<Span> parameters = new ArrayDeque<>();
        int end = head.lastIndexOf(')');
        for (int i = end - 1, depth = 0; i >= 0 && depth >= 0; i--) {
            char sign = head.charAt(i);
            depth += switch (sign) {
                case ')', '>' -> 1;
                case '(', '<' -> -1;
                default -> 0;
            };
            if (depth == 0 && sign == ',') {
                parameters.push(new Span(i + ", ".length(), end));
                end = i;
            } else if (depth < 0 && i + 1 < end) {
                parameters.push(new Span(i + 1, end));
            }
        }
        return parameters;
    }
}
