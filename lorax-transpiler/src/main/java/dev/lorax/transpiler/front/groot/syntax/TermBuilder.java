package dev.lorax.transpiler.front.groot.syntax;

import dev.lorax.transpiler.front.antlr.Spans;
import dev.lorax.transpiler.front.groot.grammar.GrootLexer;
import dev.lorax.transpiler.front.groot.grammar.GrootParser.BindingContext;
import dev.lorax.transpiler.front.groot.grammar.GrootParser.BranchContext;
import dev.lorax.transpiler.front.groot.grammar.GrootParser.DefineContext;
import dev.lorax.transpiler.front.groot.grammar.GrootParser.ExpressionContext;
import dev.lorax.transpiler.front.groot.grammar.GrootParser.FormContext;
import dev.lorax.transpiler.front.groot.grammar.GrootParser.ParametersContext;
import dev.lorax.transpiler.front.groot.grammar.GrootParser.TripleContext;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;

/** Builds the records from ANTLR's tree. */
final class TermBuilder {
    private TermBuilder() {}

    static Form form(FormContext form, Span span) {
        if (form.val() != null) {
            return new Form.Val(Spans.name(form.val().name()), term(form.val().expression()), span);
        } else if (form.define() != null) {
            DefineContext define = form.define();
            return new Form.Define(
                    Spans.name(define.name()), lambda(define.parameters(), define.expression(), span), span);
        }
        return new Form.Expression(term(form.expression()), span);
    }

    private static Term term(ExpressionContext expression) {
        Span span = Spans.of(expression);
        if (expression.atom() != null) {
            return atom(expression.getStart(), span);
        } else if (expression.PREFIX() != null) {
            Term sign = new Term.Word(isMinus(expression) ? "~" : "!", Spans.of(expression.PREFIX()));
            return new Term.Call(sign, List.of(term(expression.expression())), span);
        } else if (expression.triple() != null) {
            return triple(expression.triple(), span);
        } else if (expression.conditional() != null) {
            List<Term> parts = terms(expression.conditional().expression());
            return new Term.If(parts.get(0), parts.get(1), parts.get(2), span);
        } else if (expression.let() != null) {
            List<Term.Binding> bindings = expression.let().binding().stream()
                    .map(TermBuilder::binding)
                    .toList();
            return new Term.Let(bindings, term(expression.let().expression()), span);
        } else if (expression.lambda() != null) {
            return lambda(expression.lambda().parameters(), expression.lambda().expression(), span);
        }
        return call(expression.call().expression(), span);
    }

    private static List<Term> terms(List<ExpressionContext> expressions) {
        List<Term> terms = new ArrayList<>();
        for (ExpressionContext expression : expressions) {
            terms.add(term(expression));
        }
        return terms;
    }

    private static Term atom(Token token, Span span) {
        String text = token.getText();
        return switch (token.getType()) {
            case GrootLexer.INTEGER -> new Term.Literal(Integer.valueOf(text), span);
            case GrootLexer.BOOLEAN -> new Term.Literal(text.equals("#t"), span);
            case GrootLexer.CHARACTER -> new Term.Literal((char) Tokenizer.valueOf(text), span);
            default -> new Term.Word(text, span);
        };
    }

    private static Term call(List<ExpressionContext> parts, Span span) {
        List<Term> terms = terms(parts);
        if (isMinus(parts.get(0)) && terms.get(0) instanceof Term.Call negation) {
            terms.set(0, negation.arguments().get(0));
            return new Term.Call(new Term.Word("-", negation.function().span()), terms, span);
        }
        return new Term.Call(terms.get(0), terms.subList(1, terms.size()), span);
    }

    private static boolean isMinus(ExpressionContext expression) {
        return expression.PREFIX() != null && expression.PREFIX().getText().equals("-");
    }

    private static Term triple(TripleContext triple, Span span) {
        List<Term> parts = List.of(term(triple.expression()), branch(triple.branch(0)), branch(triple.branch(1)));
        return new Term.Call(new Term.Word("tree", span), parts, span);
    }

    private static Term branch(BranchContext branch) {
        return branch.triple() != null ? triple(branch.triple(), Spans.of(branch)) : term(branch.expression());
    }

    private static Term.Binding binding(BindingContext binding) {
        return new Term.Binding(Spans.name(binding.name()), term(binding.expression()), Spans.of(binding));
    }

    private static Term.Lambda lambda(ParametersContext parameters, ExpressionContext body, Span span) {
        return new Term.Lambda(parameters.name().stream().map(Spans::name).toList(), term(body), span);
    }
}
