package dev.lorax.transpiler.front.lorax.syntax.parser;

import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.NAME;

import dev.lorax.transpiler.front.SyntaxCode;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Path;
import dev.lorax.transpiler.front.lorax.syntax.PatternSyntax;
import dev.lorax.transpiler.front.lorax.syntax.TypeSyntax;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.ArmContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.NamedPatternContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.PatternContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.SlotPatternContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.SlotPatternsContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.SwitchBlockContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.ValuePatternContext;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.ParserRuleContext;

/** Builds switches and patterns. */
final class PatternBuilder extends Builder {
    private final ExpressionBuilder expressions;
    private final StatementBuilder statements;
    private final LiteralBuilder literals;

    PatternBuilder(ExpressionBuilder expressions, StatementBuilder statements) {
        super(expressions);
        this.expressions = expressions;
        this.statements = statements;
        this.literals = new LiteralBuilder(expressions);
    }

    /** A switch that has lost an arm is invalid as a whole, since it would seem to miss a case. */
    Expression switchBlock(SwitchBlockContext choice) {
        List<Expression.Arm> arms = new ArrayList<>();
        int end = first(choice.arms());
        for (ArmContext arm : choice.arms().arm()) {
            if (arm.ARM_ARROW() == null || damage.hasErrorWithin(first(arm) - 1, index(arm.ARM_ARROW()) - 1)) {
                return new Expression.Invalid(span(choice));
            }
            List<PatternSyntax> patterns = arm.DEFAULT() != null
                    ? List.of(new PatternSyntax.Any(tokens.span(first(arm))))
                    : all(arm.pattern());
            arms.add(new Expression.Arm(
                    patterns,
                    arm.expression() == null ? null : expressions.whole(arm.expression()),
                    statements.body(arm.body()),
                    span(arm)));
            end = last(arm);
        }
        return damage.isCutWithin(end, last(choice))
                ? new Expression.Invalid(span(choice))
                : new Expression.Switch(
                        statements.condition(choice.condition()),
                        List.copyOf(arms),
                        tokens.span(first(choice)),
                        span(choice));
    }

    private List<PatternSyntax> all(List<PatternContext> written) {
        return written.stream().map(this::pattern).toList();
    }

    PatternSyntax pattern(PatternContext written) {
        if (written.valuePattern() == null
                || damage.hasErrorWithin(first(written) - 1, last(written) - 1)
                || written.valuePattern().exception != null) {
            return invalid(written);
        }
        PatternSyntax pattern = value(written.valuePattern());
        if (written.slotPatterns() != null) {
            pattern = node(pattern, written.slotPatterns());
        }
        return written.NAME() == null ? pattern : new PatternSyntax.As(pattern, name(written.NAME()), span(written));
    }

    private PatternSyntax value(ValuePatternContext value) {
        Span span = span(value);
        if (value.literal() != null && !namesIn(value).isEmpty()) {
            problems.reportIfAlone(
                    SyntaxCode.BAD_PATTERN,
                    span,
                    "a list or a dict in a pattern is a constant, and binds no name",
                    "name the whole, and test it after `when`");
            return invalid(value);
        } else if (value.literal() != null) {
            return new PatternSyntax.Literal(literals.literal(value.literal()), span);
        } else if (value.tuplePattern() != null) {
            List<PatternSyntax> fields = all(value.tuplePattern().pattern());
            return fields.size() == 1 ? fields.get(0) : new PatternSyntax.Tuple(fields, span);
        } else if (value.namedPattern() != null) {
            return named(value.namedPattern());
        }
        TypeSyntax type = expressions.types().type(value.type());
        return type == null
                ? invalid(value)
                : new PatternSyntax.Typed(type, value.NAME() == null ? null : name(value.NAME()), span);
    }

    private PatternSyntax named(NamedPatternContext named) {
        Span span = span(named);
        Name first = name(named.NAME());
        Path path = expressions.types().path(new ArrayList<>(List.of(first)), named.word());
        if (path == null) {
            return invalid(named);
        } else if (named.fieldPatterns() != null) {
            return new PatternSyntax.Named(path, all(named.fieldPatterns().pattern()), span);
        }
        String text = path.text();
        if (text.equals("_")
                || (text.equals("default") && named.getParent().getParent().getParent() instanceof ArmContext)) {
            return new PatternSyntax.Any(span);
        } else if (named.word().isEmpty() && Character.isLowerCase(text.codePointAt(0))) {
            return new PatternSyntax.Binding(first, named.OR_EMPTY() != null, span);
        } else if (named.OR_EMPTY() != null) {
            problems.reportIfAlone(
                    SyntaxCode.BAD_PATTERN,
                    span,
                    "only a name that starts in lower case takes a `?`",
                    "`name?` matches a node or the empty tree");
        }
        return new PatternSyntax.Named(path, null, span);
    }

    private PatternSyntax node(PatternSyntax value, SlotPatternsContext written) {
        List<PatternSyntax> slots = new ArrayList<>();
        PatternSyntax rest = null;
        for (SlotPatternContext slot : written.slotPattern()) {
            if (rest != null) {
                problems.reportIfAlone(
                        SyntaxCode.BAD_PATTERN,
                        rest.span(),
                        "`...` must come last",
                        "it stands for all the later children");
                return invalid(written);
            } else if (slot.ELLIPSIS() != null) {
                rest = slot.NAME() == null || tokens.isName(last(slot), "_")
                        ? new PatternSyntax.Any(span(slot))
                        : new PatternSyntax.Binding(name(slot.NAME()), true, span(slot));
            } else {
                slots.add(slot.pattern() == null ? invalid(slot) : pattern(slot.pattern()));
            }
        }
        return new PatternSyntax.Node(
                value, List.copyOf(slots), rest, value.span().to(span(written)));
    }

    private PatternSyntax invalid(ParserRuleContext rule) {
        return new PatternSyntax.Invalid(namesIn(rule), span(rule));
    }

    private List<Name> namesIn(ParserRuleContext rule) {
        return IntStream.rangeClosed(first(rule), last(rule))
                .filter(token -> tokens.kind(token) == NAME
                        && Character.isLowerCase(tokens.text(token).codePointAt(0)))
                .mapToObj(tokens::name)
                .toList();
    }
}
