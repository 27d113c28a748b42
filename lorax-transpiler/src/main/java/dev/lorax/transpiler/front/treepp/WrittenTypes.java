package dev.lorax.transpiler.front.treepp;

import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.BOOL;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.CHAR;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.FLOAT;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.INT;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.NODE;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.STRING;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.TUPLE;
import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.VOID;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.antlr.Spans;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.TypeContext;
import dev.lorax.transpiler.ir.type.JavaView;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a written type means. */
final class WrittenTypes {
    private final Reporter report;

    WrittenTypes(Reporter report) {
        this.report = report;
    }

    /** The type of a variable, which is open if it has a bare {@code func}. */
    Type ofVariable(TypeContext syntax) {
        return switch (syntax.word.getType()) {
            case INT -> Primitive.INT;
            case FLOAT -> Primitive.DOUBLE;
            case BOOL -> Primitive.BOOL;
            case CHAR -> Primitive.CHAR;
            case STRING -> Types.STRING;
            case VOID -> impossible(Spans.of(syntax), "only a function's result can be `void`", null);
            case TUPLE -> new Type.ListOf(ofVariable(syntax.type(0)));
            case NODE -> node(ofVariable(syntax.type(0)), Spans.of(syntax));
            default -> syntax.type().isEmpty() ? Types.ANY_FUNCTION : function(syntax);
        };
    }

    private Type function(TypeContext syntax) {
        List<Type> parameters =
                syntax.type().stream().skip(1).map(this::ofVariable).toList();
        Type result = syntax.type(0).VOID() != null ? Type.Simple.VOID : ofVariable(syntax.type(0));
        return ofValue(new Type.Function(parameters, result), Spans.of(syntax));
    }

    Type ofParameter(TypeContext syntax) {
        return complete(ofVariable(syntax), Spans.of(syntax));
    }

    Type ofResult(TypeContext syntax) {
        return syntax.VOID() != null ? Type.Simple.VOID : ofParameter(syntax);
    }

    /** Refuses a type that is still open. */
    Type complete(Type type, Span span) {
        if (Types.isError(type) || !Types.isOpen(type)) {
            return type;
        }
        report.error(
                CheckCode.CANNOT_INFER,
                span,
                "nothing tells which function type this `func` is",
                "write it in full, as in `func<int>(int, int)`");
        return Type.Simple.ERROR;
    }

    Type node(Type element, Span span) {
        return element instanceof Type.Tree
                ? impossible(span, "a node cannot hold a node", "add it as a child, or hold it in a tuple")
                : new Type.Tree(element);
    }

    /** Refuses a function that is too wide to be a value. */
    Type ofValue(Type.Function function, Span span) {
        return function.parameters().size() <= JavaView.MAX_FUNCTION_PARAMETERS
                ? function
                : impossible(
                        span,
                        "a function that is a value, or is nested, has at most " + JavaView.MAX_FUNCTION_PARAMETERS
                                + " parameters",
                        "pass some of them in a tuple");
    }

    private Type impossible(Span span, String message, @Nullable String hint) {
        report.error(CheckCode.IMPOSSIBLE_TYPE, span, message, hint);
        return Type.Simple.ERROR;
    }
}
